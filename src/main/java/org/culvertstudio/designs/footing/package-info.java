/** A rectangular spread footing under one column. */
@NullMarked
package org.culvertstudio.designs.footing;

import org.jspecify.annotations.NullMarked;
