/** Steady flow through surveyed sections. */
@NullMarked
package org.culvertstudio.core.water.stream;

import org.jspecify.annotations.NullMarked;
