/** What the large buried structures share: their shape, road, footings and drawing. */
@NullMarked
package org.culvertstudio.parts.vault;

import org.jspecify.annotations.NullMarked;
