/** An inverted siphon: its hydraulics, and its barrel's section by working stress. */
@NullMarked
package org.culvertstudio.designs.siphon;

import org.jspecify.annotations.NullMarked;
