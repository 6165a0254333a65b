/** From rainfall to a flood. */
@NullMarked
package org.culvertstudio.core.water.runoff;

import org.jspecify.annotations.NullMarked;
