/** A stream's flood before and after the works. */
@NullMarked
package org.culvertstudio.designs.reach;

import org.jspecify.annotations.NullMarked;
