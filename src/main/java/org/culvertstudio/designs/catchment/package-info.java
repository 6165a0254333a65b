/** The flood that a catchment gives. */
@NullMarked
package org.culvertstudio.designs.catchment;

import org.jspecify.annotations.NullMarked;
