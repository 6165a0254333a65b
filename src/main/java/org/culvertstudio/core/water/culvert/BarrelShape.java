package org.culvertstudio.core.water.culvert;

import java.util.List;
import org.culvertstudio.core.calc.text.Keys;

/** The shapes that the inlet charts cover. */
public enum BarrelShape implements Keys.Spelled {
    BOX("box"),
    CIRCULAR("circular"),
    HORIZONTAL_ELLIPSE("horizontal-ellipse"),
    VERTICAL_ELLIPSE("vertical-ellipse"),
    PIPE_ARCH("pipe-arch"),
    ARCH("arch"),
    METAL_BOX("metal-box");

    private final String key;

    BarrelShape(String key) {
        this.key = key;
    }

    @Override
    public List<String> spellings() {
        return this == HORIZONTAL_ELLIPSE
                ? List.of(key, "horizontalellipse", "elliptical", "ellipse")
                : List.of(key, key.replace("-", ""));
    }
}
