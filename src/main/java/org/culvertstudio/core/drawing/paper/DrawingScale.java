package org.culvertstudio.core.drawing.paper;

import java.util.List;
import org.culvertstudio.core.drawing.Point;
import org.culvertstudio.core.units.UnitSystem;

/**
 * One of the scales that engineers draw to.
 *
 * @param ratio the 50 of 1:50
 */
public record DrawingScale(int ratio) {
    /** The size of a pixel of paper when it is printed, in metres. */
    public static final double PIXEL = 0.00024;

    private static final List<Integer> METRIC = List.of(
            1, 2, 5, 10, 20, 25, 50, 75, 100, 125, 200, 250, 500, 1000, 1250, 1500, 2000, 2500, 5000, 10_000, 20_000,
            50_000, 100_000, 500_000);
    /** From 6 in to the foot down to 1/16 in, and then 1 in to so many feet. */
    private static final List<Integer> CUSTOMARY = List.of(
            2, 4, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 240, 360, 600, 1200, 2400, 6000, 12_000, 24_000, 60_000,
            120_000, 600_000);

    /** The largest that is no larger than a view's. */
    public static DrawingScale within(Viewport view, UnitSystem units) {
        List<Integer> all = units == UnitSystem.US ? CUSTOMARY : METRIC;
        return new DrawingScale(all.stream()
                .filter(ratio -> ratio * PIXEL * view.scale() >= 1)
                .findFirst()
                .orElse(all.get(all.size() - 1)));
    }

    /** A view brought to this scale about a point of the drawing. */
    public Viewport applyTo(Viewport view, Point centre) {
        return view.zoomed(1 / (ratio * PIXEL * view.scale()), view.onPaper(centre));
    }

    public String text() {
        return "1:" + ratio;
    }
}
