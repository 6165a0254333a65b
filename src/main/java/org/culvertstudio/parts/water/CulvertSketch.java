package org.culvertstudio.parts.water;

import java.util.List;
import org.culvertstudio.core.drawing.Hatch;
import org.culvertstudio.core.drawing.Ink;
import org.culvertstudio.core.drawing.Point;
import org.culvertstudio.core.drawing.Sketch;
import org.culvertstudio.core.water.culvert.BarrelProfile;
import org.culvertstudio.core.water.culvert.Crossing;

/** A culvert in long section, with its inlet at a station. */
public record CulvertSketch(Crossing crossing, double station) {
    public Point invert(double x) {
        return new Point(station + x, crossing.barrel().invertAt(x));
    }

    public Point crown(double x) {
        return invert(x).plus(0, crossing.barrel().section().rise());
    }

    /** The wall is only a symbol: its thickness is another design's business. */
    public double wall() {
        return crossing.barrel().section().rise() / 10;
    }

    public void structure(Sketch sketch) {
        double length = crossing.barrel().length();
        double road = crossing.road().level();
        double verge = Math.max(0, (length - crossing.road().width()) / 2);
        var left = new Point(station + verge, road);
        var right = new Point(station + length - verge, road);
        List<Point> roof = List.of(crown(0).plus(0, wall()), crown(length).plus(0, wall()));
        if (road > Math.max(roof.get(0).y(), roof.get(1).y())) {
            sketch.area(List.of(roof.get(0), roof.get(1), right, left), Ink.SOIL, Hatch.SOIL);
            sketch.line(List.of(roof.get(0), left), Ink.THIN);
            sketch.line(List.of(roof.get(1), right), Ink.THIN);
        }
        sketch.line(List.of(left, right), Ink.OUTLINE);
        sketch.concrete(Sketch.between(List.of(crown(0), crown(length)), roof), List.of());
        sketch.concrete(
                List.of(
                        invert(0),
                        invert(length),
                        invert(length).plus(0, -wall()),
                        invert(0).plus(0, -wall())),
                List.of());
    }

    /** The water in the barrel, and its pressure line where it runs full. */
    public void water(Sketch sketch, BarrelProfile.Surface surface) {
        double rise = crossing.barrel().section().rise();
        sketch.wash(
                Sketch.between(
                        surface.spots().stream()
                                .map(it -> invert(it.x()).plus(0, Math.min(rise, it.depth())))
                                .toList(),
                        List.of(invert(0), invert(crossing.barrel().length()))),
                Ink.WATER);
        sketch.line(
                surface.spots().stream()
                        .map(it -> invert(it.x()).plus(0, it.depth()))
                        .toList(),
                Ink.WATER);
    }
}
