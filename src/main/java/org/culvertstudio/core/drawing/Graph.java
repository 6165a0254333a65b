package org.culvertstudio.core.drawing;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.culvertstudio.core.calc.check.Status;
import org.culvertstudio.core.calc.equation.Plot;
import org.culvertstudio.core.calc.input.Range;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.units.UnitSystem;

/**
 * Curves or a map on two axes, in base units.
 *
 * @param hasLimit whether a ratio of 1 is ruled across it
 */
public record Graph(Scale x, Scale y, List<Series> series, List<Zone> zones, List<Event> events, boolean hasLimit) {
    /** With names, the axis counts them from 0. */
    public record Scale(Plot.Axis axis, Range range, List<Message> names) {}

    /** A point that is not a number breaks the curve. */
    public record Series(Message name, Ink ink, List<Point> points) {}

    /** A patch coloured by a status, or grey with none. Its text shows if there is room. */
    public record Zone(Range x, Range y, Optional<Status> status, String text) {}

    /** Something that happens at one x. Events are numbered, and listed under the plot. */
    public record Event(double x, Message text) {}

    /** Curves on axes that start at zero and hold them all. */
    public static Graph of(Plot.Axis x, Plot.Axis y, List<Series> series, List<Event> events) {
        double last = series.stream()
                .flatMap(it -> it.points.stream())
                .mapToDouble(Point::x)
                .max()
                .orElse(0);
        Range values = span(series);
        return new Graph(
                new Scale(x, new Range(0, last > 0 ? last : 1), List.of()),
                new Scale(
                        y,
                        new Range(
                                1.05 * values.least(),
                                values.greatest() > 1e-12
                                        ? 1.05 * values.greatest()
                                        : y.quantity().unit(UnitSystem.SI).toBase(1)),
                        List.of()),
                series,
                List.of(),
                events,
                false);
    }

    /** The values of some curves, and zero. */
    public static Range span(List<Series> series) {
        var values = DoubleStream.concat(
                        DoubleStream.of(0),
                        series.stream()
                                .flatMap(it -> it.points.stream())
                                .mapToDouble(Point::y)
                                .filter(Double::isFinite))
                .summaryStatistics();
        return new Range(values.getMin(), values.getMax());
    }
}
