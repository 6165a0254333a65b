/** A siphon's barrel as a hollow girder on piers. */
@NullMarked
package org.culvertstudio.designs.siphonbridge;

import org.jspecify.annotations.NullMarked;
