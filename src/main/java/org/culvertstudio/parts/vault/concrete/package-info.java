/** What the concrete frames and arches on strip footings share. */
@NullMarked
package org.culvertstudio.parts.vault.concrete;

import org.jspecify.annotations.NullMarked;
