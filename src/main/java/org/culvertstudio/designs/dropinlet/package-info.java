/** An open-topped concrete box sunk in the ground. */
@NullMarked
package org.culvertstudio.designs.dropinlet;

import org.jspecify.annotations.NullMarked;
