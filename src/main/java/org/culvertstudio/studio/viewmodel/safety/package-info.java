/** What keeps work from being lost: autosaves, a watch on the project's file, and the log of errors. */
@NullMarked
package org.culvertstudio.studio.viewmodel.safety;

import org.jspecify.annotations.NullMarked;
