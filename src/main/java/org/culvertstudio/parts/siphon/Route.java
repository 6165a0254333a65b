package org.culvertstudio.parts.siphon;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.culvertstudio.core.calc.Curve;
import org.culvertstudio.core.calc.input.Inputs;
import org.culvertstudio.core.calc.input.Measure;
import org.culvertstudio.core.calc.input.Parameter;
import org.culvertstudio.core.calc.input.Refusal;
import org.culvertstudio.core.drawing.Direction;
import org.culvertstudio.core.drawing.Point;
import org.culvertstudio.core.drawing.Shape;
import org.culvertstudio.core.drawing.Sketch;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.parts.water.WaterInputs;

/** Levels at rising stations, from a table whose rows can be dragged. */
public record Route(Parameter<List<Inputs>> table, List<Point> points) {
    private static final double SHORTEST = 0.5;

    public static final Parameter<Double> STATION =
            BarrelSection.GROUP.input("station", "0 m", Measure.of(Quantity.LEVEL, -1e4, 2e6));
    public static final Parameter<Double> LEVEL = BarrelSection.GROUP.input("level", "0 m", WaterInputs.LEVEL);

    public static Route of(Parameter<List<Inputs>> table, Inputs inputs) {
        return new Route(
                table,
                inputs.get(table).stream()
                        .map(row -> new Point(row.get(STATION), row.get(LEVEL)))
                        .toList());
    }

    public List<Refusal> refusals() {
        if (points.size() < 2) {
            return List.of(table.refuse("siphon.twoRows"));
        }
        return IntStream.range(1, points.size())
                .filter(i -> points.get(i).x() - points.get(i - 1).x() < SHORTEST)
                .limit(1)
                .mapToObj(i -> table.refuse(
                        "siphon.doublesBack",
                        i + 1,
                        Quantity.LEVEL.of(points.get(i - 1).x() + SHORTEST)))
                .toList();
    }

    public Point first() {
        return points.get(0);
    }

    public Point last() {
        return points.get(points.size() - 1);
    }

    public Point lowest() {
        return Collections.min(points, Comparator.comparingDouble(Point::y));
    }

    public Point at(double station) {
        return new Point(
                station,
                new Curve(
                                points.stream().mapToDouble(Point::x).toArray(),
                                points.stream().mapToDouble(Point::y).toArray())
                        .at(station));
    }

    /** Of the piece that starts at a point, in radians. */
    public double slope(int piece) {
        Point run = points.get(piece + 1).minus(points.get(piece));
        return Math.atan2(run.y(), run.x());
    }

    /** The change of direction at a point, in degrees. */
    public double bend(int point) {
        return point == 0 || point == points.size() - 1 ? 0 : Math.toDegrees(Math.abs(slope(point) - slope(point - 1)));
    }

    public double lengthTo(int point) {
        return IntStream.range(0, point)
                .mapToDouble(i -> points.get(i).distanceTo(points.get(i + 1)))
                .sum();
    }

    public double length() {
        return lengthTo(points.size() - 1);
    }

    /** At each point, a knob for its level, and under it one for its station. */
    public void handles(Sketch sketch, double apart) {
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            sketch.handle(point, Direction.UP, table, new Shape.Handle.Cell(i, LEVEL), point.y());
            sketch.handle(point.plus(0, -apart), Direction.RIGHT, table, new Shape.Handle.Cell(i, STATION), point.x());
        }
    }
}
