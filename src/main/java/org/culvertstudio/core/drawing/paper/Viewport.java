package org.culvertstudio.core.drawing.paper;

import java.util.List;
import org.culvertstudio.core.calc.input.Range;
import org.culvertstudio.core.drawing.Bounds;
import org.culvertstudio.core.drawing.Point;

/**
 * Where a drawing lies on a sheet. Both axes share one scale.
 *
 * @param scale pixels to a metre
 * @param origin the pixel at which the drawing's origin lies
 */
public record Viewport(double width, double height, double scale, Point origin) {
    /** Room round the extent, for the dimension chains and the scale bar. */
    private static final double LEFT = 14;

    private static final double RIGHT = 84;
    private static final double TOP = 10;
    private static final double BOTTOM = 66;
    private static final Range SCALES = new Range(0.001, 20_000);

    public static Viewport fitting(Bounds extent, double width, double height) {
        Viewport inner = filling(extent, width - LEFT - RIGHT, height - TOP - BOTTOM);
        return new Viewport(width, height, inner.scale, inner.origin.plus(LEFT, TOP));
    }

    /** The height that an extent needs at a scale. */
    public static double heightFor(Bounds extent, double scale) {
        return extent.height() * scale + TOP + BOTTOM;
    }

    /** With no room left for dimensions. */
    static Viewport filling(Bounds extent, double width, double height) {
        double scale = SCALES.clamp(Math.min(width / extent.width(), height / extent.height()));
        Point centre = extent.centre();
        return new Viewport(
                width, height, scale, new Point(width / 2 - centre.x() * scale, height / 2 + centre.y() * scale));
    }

    public Bounds sheet() {
        return new Bounds(0, 0, width, height);
    }

    public Point onPaper(Point metres) {
        return origin.plus(metres.x() * scale, -metres.y() * scale);
    }

    public List<Point> onPaper(List<Point> metres) {
        return metres.stream().map(this::onPaper).toList();
    }

    public Viewport panned(Point step) {
        return new Viewport(width, height, scale, origin.plus(step, 1));
    }

    /** Zoomed so that what lies under a pixel stays there. */
    public Viewport zoomed(double factor, Point pixel) {
        double zoomed = SCALES.clamp(scale * factor);
        return new Viewport(width, height, zoomed, pixel.towards(origin, zoomed / scale));
    }

    public Viewport resized(double newWidth, double newHeight) {
        return new Viewport(newWidth, newHeight, scale, origin.plus((newWidth - width) / 2, (newHeight - height) / 2));
    }
}
