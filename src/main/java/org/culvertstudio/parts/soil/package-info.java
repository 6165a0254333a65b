/** The soil-structure model as kinds use it: its inputs, its results and its drawings. */
@NullMarked
package org.culvertstudio.parts.soil;

import org.jspecify.annotations.NullMarked;
