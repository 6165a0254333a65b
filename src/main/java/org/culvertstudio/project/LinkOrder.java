package org.culvertstudio.project;

import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.culvertstudio.core.calc.input.Entry;
import org.culvertstudio.core.calc.input.OptionalMeasure;
import org.culvertstudio.core.calc.input.Parameter;

/** The linked inputs that one input rests on, each after those that it needs, found without recursion. */
final class LinkOrder {
    private record Visit(Design design, Parameter<?> input, Iterator<Link> needs) {}

    private final Map<String, Design> named;
    private final Set<String> analysed = new HashSet<>();

    private LinkOrder(Map<String, Design> named) {
        this.named = named;
    }

    /** Gives {@code take} each of them, the far end first. It does not look at or beyond those that are known. */
    static void behind(
            Link start, Map<String, Design> named, Predicate<Link> known, BiConsumer<Design, Parameter<?>> take) {
        var order = new LinkOrder(named);
        var seen = new HashSet<>(Set.of(start));
        var path = new ArrayDeque<Visit>();
        order.visit(start).ifPresent(path::push);
        while (!path.isEmpty()) {
            if (path.getFirst().needs().hasNext()) {
                Link next = path.getFirst().needs().next();
                if (!known.test(next) && seen.add(next)) {
                    order.visit(next).ifPresent(path::push);
                }
            } else {
                Visit ready = path.pop();
                if (!path.isEmpty()) {
                    take.accept(ready.design(), ready.input());
                }
            }
        }
    }

    /** Empty unless the input exists and is linked. */
    private Optional<Visit> visit(Link input) {
        return Optional.ofNullable(named.get(input.design()))
                .flatMap(design -> design.kind()
                        .parameter(input.key())
                        .flatMap(parameter -> Link.in(design.entry(parameter))
                                .map(link ->
                                        new Visit(design, parameter, needs(link).iterator()))));
    }

    /** A link to an input needs that input. One to a value, or to an input left as auto, needs all of its design. */
    private List<Link> needs(Link link) {
        Design source = named.get(link.design());
        if (source == null) {
            return List.of();
        }
        Optional<Parameter<?>> given = source.kind()
                .parameter(link.key())
                .filter(it -> !(source.entry(it) instanceof Entry.Text text && OptionalMeasure.isAuto(text.text())));
        if (given.isPresent()) {
            return List.of(new Link(source.name(), given.get().key()));
        }
        return analysed.add(source.name())
                ? source.entries().entrySet().stream()
                        .filter(it -> Link.in(it.getValue()).isPresent())
                        .map(it -> new Link(source.name(), it.getKey()))
                        .toList()
                : List.of();
    }
}
