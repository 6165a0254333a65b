package org.culvertstudio.parts.pipe.metal;

import java.util.List;
import org.culvertstudio.core.calc.text.Keys;

/** Bolts to a foot of seam. */
public enum Bolts implements Keys.Spelled {
    FOUR,
    SIX,
    EIGHT;

    @Override
    public List<String> spellings() {
        return List.of(this == FOUR ? "4" : this == SIX ? "6" : "8");
    }
}
