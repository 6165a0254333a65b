/** The long-span structure of corrugated plate. */
@NullMarked
package org.culvertstudio.designs.longspan;

import org.jspecify.annotations.NullMarked;
