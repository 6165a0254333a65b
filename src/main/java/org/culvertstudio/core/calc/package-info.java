/** The vocabulary of a calculation. */
@NullMarked
package org.culvertstudio.core.calc;

import org.jspecify.annotations.NullMarked;
