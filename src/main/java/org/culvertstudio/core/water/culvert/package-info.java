/** Flow through a culvert and over its road, by FHWA HDS-5. */
@NullMarked
package org.culvertstudio.core.water.culvert;

import org.jspecify.annotations.NullMarked;
