/** Runoff, and flow in channels, barrels and streams. */
@NullMarked
package org.culvertstudio.core.water;

import org.jspecify.annotations.NullMarked;
