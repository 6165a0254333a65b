/** The opening of a crossing. */
@NullMarked
package org.culvertstudio.designs.culvertflow;

import org.jspecify.annotations.NullMarked;
