/** What the structures of corrugated plate share. */
@NullMarked
package org.culvertstudio.parts.vault.plate;

import org.jspecify.annotations.NullMarked;
