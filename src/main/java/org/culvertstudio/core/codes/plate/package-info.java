/** Large structures of corrugated plate: long spans, deep corrugations and metal boxes. */
@NullMarked
package org.culvertstudio.core.codes.plate;

import org.jspecify.annotations.NullMarked;
