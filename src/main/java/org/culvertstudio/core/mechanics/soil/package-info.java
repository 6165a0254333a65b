/** Plane-strain finite elements of a buried wall and the fill that is placed round it. */
@NullMarked
package org.culvertstudio.core.mechanics.soil;

import org.jspecify.annotations.NullMarked;
