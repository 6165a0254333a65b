/** A wall pier, fixed at its foot and free at its top. */
@NullMarked
package org.culvertstudio.designs.pier;

import org.jspecify.annotations.NullMarked;
