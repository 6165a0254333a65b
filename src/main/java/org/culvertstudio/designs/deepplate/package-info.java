/** The structure of deep corrugated plate, analysed with its soil. */
@NullMarked
package org.culvertstudio.designs.deepplate;

import org.jspecify.annotations.NullMarked;
