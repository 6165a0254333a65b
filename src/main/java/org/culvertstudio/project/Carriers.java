package org.culvertstudio.project;

import java.util.HashSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.culvertstudio.core.calc.check.Status;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.drawing.Bounds;
import org.culvertstudio.core.drawing.Direction;
import org.culvertstudio.core.drawing.Ink;
import org.culvertstudio.core.drawing.Point;
import org.culvertstudio.core.drawing.Shape;
import org.culvertstudio.core.kind.Analysis;

/** Colours a design's supports by the designs that take their values through links, however indirectly. */
record Carriers(Project project, Function<Design, Status> statuses) {
    Analysis colouring(Design design, Analysis analysis) {
        return new Analysis(
                analysis.values(),
                analysis.checks(),
                analysis.warnings(),
                analysis.loads(),
                layer -> analysis.layers().apply(layer).stream()
                        .flatMap(shape ->
                                shape instanceof Shape.Carrier carrier ? coloured(design, carrier) : Stream.of(shape))
                        .toList());
    }

    private Stream<Shape> coloured(Design source, Shape.Carrier carrier) {
        var names = new HashSet<String>();
        Predicate<Link> carries = link -> names.contains(link.design())
                || (link.design().equals(source.name()) && link.key().startsWith(carrier.values() + "."));
        int before = -1;
        while (names.size() > before) {
            before = names.size();
            for (Design design : project.designs()) {
                if (!design.name().equals(source.name())
                        && design.entries().values().stream()
                                .flatMap(entry -> Link.in(entry).stream())
                                .anyMatch(carries)) {
                    names.add(design.name());
                }
            }
        }
        if (names.isEmpty()) {
            return Stream.empty();
        }
        Status worst = Status.worst(project.designs().stream()
                .filter(it -> names.contains(it.name()))
                .map(statuses));
        Bounds box = Bounds.of(carrier.boundary());
        return Stream.of(
                new Shape.Shade(List.of(carrier.boundary()), List.of(), Ink.of(worst), 0.6),
                new Shape.Label(
                        new Point(box.maxX(), box.centre().y()),
                        Direction.RIGHT,
                        Message.plain(worst.sign()),
                        Ink.of(worst)));
    }
}
