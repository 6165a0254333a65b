/** The box culvert of ribbed structural plate. */
@NullMarked
package org.culvertstudio.designs.metalbox;

import org.jspecify.annotations.NullMarked;
