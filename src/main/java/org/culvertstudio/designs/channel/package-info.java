/** Gutters and channels in uniform flow. */
@NullMarked
package org.culvertstudio.designs.channel;

import org.jspecify.annotations.NullMarked;
