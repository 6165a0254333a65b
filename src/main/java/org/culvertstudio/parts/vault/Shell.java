package org.culvertstudio.parts.vault;

import java.util.List;
import org.culvertstudio.core.drawing.Point;
import org.culvertstudio.core.drawing.Sketch;

/** The two faces of a wall. The feet of an open one, or the invert of a closed one, are at y = 0. */
public record Shell(Vault inner, Vault outer) {
    public static Shell of(Vault inner, double thickness) {
        return new Shell(inner, inner.offset(thickness));
    }

    /** The middle of the right foot. */
    public Point foot() {
        return inner.foot().towards(outer.foot(), 0.5);
    }

    public double footWidth() {
        return outer.foot().x() - inner.foot().x();
    }

    public List<Point> boundary() {
        return Sketch.between(outer.whole(), inner.whole());
    }

    public double area() {
        return outer.areaAbove(outer.foot().y()) - inner.areaAbove(0);
    }
}
