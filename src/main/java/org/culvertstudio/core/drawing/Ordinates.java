package org.culvertstudio.core.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.units.Quantity;

/**
 * A diagram drawn square to a wall of straight pieces.
 *
 * @param line the wall, clockwise
 * @param scale the length drawn for a unit of value, towards the inside
 */
public record Ordinates(List<Point> line, double scale, Quantity quantity) {
    /** With the largest of some values drawn {@code room} long; a negative room puts positive values outside. */
    public static Ordinates fitting(List<Point> line, double room, Quantity quantity, DoubleStream values) {
        double largest = values.map(Math::abs).max().orElse(0);
        return new Ordinates(line, largest > 1e-9 ? room / largest : 0, quantity);
    }

    /** Each curve has a value at the start and at the end of every piece. The right half's peaks are labelled. */
    public List<Shape> shapes(List<double[]> curves) {
        if (curves.stream().flatMapToDouble(DoubleStream::of).anyMatch(value -> !Double.isFinite(value))) {
            return List.of();
        }
        var shapes = new ArrayList<Shape>();
        for (double[] values : curves) {
            List<Point> tips = IntStream.range(0, values.length)
                    .mapToObj(i -> tip(i, values[i]))
                    .toList();
            shapes.add(new Shape.Shade(
                    IntStream.range(0, line.size() - 1)
                            .mapToObj(i -> List.of(line.get(i), tips.get(2 * i), tips.get(2 * i + 1), line.get(i + 1)))
                            .toList(),
                    List.of(),
                    Ink.DIAGRAM,
                    0.18));
            shapes.add(new Shape.Line(tips, false, Ink.DIAGRAM));
        }
        for (int sign = -1; sign <= 1; sign += 2) {
            int station = line.size() - 1;
            double peak = curves.get(0)[station];
            for (double[] values : curves) {
                for (int i = line.size() - 1; i < values.length; i++) {
                    if (sign * values[i] > sign * peak) {
                        peak = values[i];
                        station = i;
                    }
                }
            }
            Point side = new Point(0, 0).plus(inward(station / 2), peak * scale);
            shapes.add(new Shape.Label(
                    tip(station, peak),
                    Direction.along(side),
                    Message.plain(quantity.of(Math.rint(peak * 1e6) / 1e6)),
                    Ink.DIAGRAM));
        }
        return shapes;
    }

    private Point tip(int station, double value) {
        int piece = station / 2;
        int other = Math.max(0, Math.min(line.size() - 2, piece + (station % 2 == 0 ? -1 : 1)));
        // Round a bend the two pieces share one ordinate; at a corner each keeps its own.
        Point normal =
                inward(piece).dot(inward(other)) > 0.7 ? inward(piece).towards(inward(other), 0.5) : inward(piece);
        return line.get((station + 1) / 2).plus(normal, value * scale);
    }

    private Point inward(int piece) {
        Point run = line.get(piece + 1).minus(line.get(piece));
        return new Point(run.y() / run.length(), -run.x() / run.length());
    }
}
