/** The precast three-sided frame. */
@NullMarked
package org.culvertstudio.designs.threesided;

import org.jspecify.annotations.NullMarked;
