/** Projects of FHWA's HY-8, read as ours. */
@NullMarked
package org.culvertstudio.project.hy8;

import org.jspecify.annotations.NullMarked;
