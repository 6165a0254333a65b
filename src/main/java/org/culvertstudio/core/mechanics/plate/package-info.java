/** Thin rectangular plates in bending, joined along their edges and bedded on springs. */
@NullMarked
package org.culvertstudio.core.mechanics.plate;

import org.jspecify.annotations.NullMarked;
