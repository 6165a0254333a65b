package org.culvertstudio.core.mechanics.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.culvertstudio.core.calc.input.Range;

/** A girder of one section over a row of supports. At a joint it is cut, and each side is simply supported. */
public final class Girder {
    /** Each span is read at the ends of this many equal pieces. */
    public static final int PIECES = 40;

    private final double[] supports;
    private final List<Beam> spans = new ArrayList<>();
    /** Under a unit load on each span alone, with a rigidity of one. */
    private final List<FrameSolution> unit = new ArrayList<>();

    /** A load on every span, and another that lies only on the spans where it does harm. */
    public record Load(double fixed, double free) {}

    public Girder(double[] supports, IntPredicate isJoint) {
        this.supports = supports.clone();
        var builder = new Frame.Builder(12, false);
        Node start = builder.node(0, 0);
        for (int i = 1; i < supports.length; i++) {
            if (i > 1 && isJoint.test(i - 1)) {
                start = builder.node(start.x(), 0);
            }
            Node end = builder.node(supports[i] - supports[0], 0);
            List.of(start, end).forEach(builder::holdVertically);
            builder.holdHorizontally(start);
            spans.add(builder.beam(start, end, Profile.constant(end.x() - start.x(), 1)));
            start = end;
        }
        Frame frame = builder.build();
        spans.forEach(span ->
                unit.add(frame.solve(frame.noLoads().across(span, new BeamLoad(0, span.length(), 1, 1)))));
    }

    public int spans() {
        return spans.size();
    }

    public double length(int span) {
        return spans.get(span).length();
    }

    public double start(int span) {
        return supports[span];
    }

    /** Sagging is positive. */
    public Range moment(int span, double along, Load load) {
        return envelope(load, it -> it.forces(spans.get(span), along).moment());
    }

    public Range shear(int span, double along, Load load) {
        return envelope(load, it -> it.forces(spans.get(span), along).shear());
    }

    public Range reaction(int support, Load load) {
        return envelope(load, it -> fromAhead(it, support) + fromBehind(it, support));
    }

    /** The force on each line of bearings at a support. Between two spans, a joint has two. */
    public List<Range> bearings(int support, boolean joint, Load load) {
        return joint && support % spans.size() > 0
                ? List.of(envelope(load, it -> fromAhead(it, support)), envelope(load, it -> fromBehind(it, support)))
                : List.of(reaction(support, load));
    }

    /** What the span ahead puts on a support, less what the one behind does. */
    public Range imbalance(int support, Load load) {
        return envelope(load, it -> fromAhead(it, support) - fromBehind(it, support));
    }

    private double fromAhead(FrameSolution solution, int support) {
        return support < spans.size() ? solution.forces(spans.get(support), 0).shear() : 0;
    }

    private double fromBehind(FrameSolution solution, int support) {
        return support > 0
                ? -solution.forces(spans.get(support - 1), length(support - 1)).shear()
                : 0;
    }

    /** Downward, times the rigidity. Exact for even loads. */
    public Range sag(int span, double along, Load load) {
        Beam beam = spans.get(span);
        double length = beam.length();
        double t = along / length;
        return envelope(load, it -> {
            Forces start = it.forces(beam, 0);
            Forces end = it.forces(beam, length);
            double even = (start.shear() - end.shear()) * length * (1 + t - t * t) / 24;
            return length * length * t * (1 - t) * (even + (start.moment() * (2 - t) + end.moment() * (1 + t)) / 6);
        });
    }

    private Range envelope(Load load, ToDoubleFunction<FrameSolution> effect) {
        double least = 0;
        double greatest = 0;
        for (FrameSolution solution : unit) {
            double value = effect.applyAsDouble(solution);
            least += load.fixed * value + load.free * Math.min(0, value);
            greatest += load.fixed * value + load.free * Math.max(0, value);
        }
        return new Range(least, greatest);
    }
}
