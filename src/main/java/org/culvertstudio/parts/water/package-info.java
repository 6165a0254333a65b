/** The inputs and sketches that the hydraulic kinds share. */
@NullMarked
package org.culvertstudio.parts.water;

import org.jspecify.annotations.NullMarked;
