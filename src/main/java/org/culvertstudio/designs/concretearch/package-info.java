/** The concrete arch that is cast in place. */
@NullMarked
package org.culvertstudio.designs.concretearch;

import org.jspecify.annotations.NullMarked;
