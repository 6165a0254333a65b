/** What a siphon, its bridge and their supports share. */
@NullMarked
package org.culvertstudio.parts.siphon;

import org.jspecify.annotations.NullMarked;
