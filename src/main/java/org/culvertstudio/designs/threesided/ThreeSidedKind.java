package org.culvertstudio.designs.threesided;

import static org.culvertstudio.designs.threesided.Portal.HAUNCH;
import static org.culvertstudio.designs.threesided.Portal.SLAB;
import static org.culvertstudio.designs.threesided.Portal.WALL;
import static org.culvertstudio.parts.vault.VaultInputs.RISE;
import static org.culvertstudio.parts.vault.VaultInputs.SHAPE;
import static org.culvertstudio.parts.vault.VaultInputs.SPAN;
import static org.culvertstudio.parts.vault.concrete.FrameInputs.INSIDE_COVER;
import static org.culvertstudio.parts.vault.concrete.FrameInputs.OUTSIDE_COVER;
import static org.culvertstudio.parts.vault.concrete.FrameInputs.SUPPORT;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.culvertstudio.core.calc.check.Comparison;
import org.culvertstudio.core.calc.equation.Clause;
import org.culvertstudio.core.calc.equation.Equation;
import org.culvertstudio.core.calc.equation.Symbol;
import org.culvertstudio.core.calc.input.Bars;
import org.culvertstudio.core.calc.input.Inputs;
import org.culvertstudio.core.calc.input.Measure;
import org.culvertstudio.core.calc.input.Parameter;
import org.culvertstudio.core.calc.input.Refusal;
import org.culvertstudio.core.calc.input.Switch;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.codes.concrete.ConcreteRules;
import org.culvertstudio.core.codes.concrete.Shear;
import org.culvertstudio.core.codes.concrete.Slenderness;
import org.culvertstudio.core.codes.loads.LoadFactor;
import org.culvertstudio.core.drawing.Direction;
import org.culvertstudio.core.drawing.Ink;
import org.culvertstudio.core.drawing.Point;
import org.culvertstudio.core.drawing.Sketch;
import org.culvertstudio.core.kind.BarMark;
import org.culvertstudio.core.kind.Findings;
import org.culvertstudio.core.mechanics.Strip;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.core.units.Unit;
import org.culvertstudio.parts.concrete.ConcreteInputs;
import org.culvertstudio.parts.concrete.DetailingChecks;
import org.culvertstudio.parts.concrete.Schedule;
import org.culvertstudio.parts.cost.Prices;
import org.culvertstudio.parts.road.Road;
import org.culvertstudio.parts.vault.FootingInputs;
import org.culvertstudio.parts.vault.Limits;
import org.culvertstudio.parts.vault.Shell;
import org.culvertstudio.parts.vault.WallMaterials;
import org.culvertstudio.parts.vault.concrete.FrameInputs;
import org.culvertstudio.parts.vault.concrete.Part;
import org.culvertstudio.parts.vault.concrete.Rib;
import org.culvertstudio.parts.vault.concrete.RibKind;

/** 12.14: precast three-sided units on strip footings. */
public final class ThreeSidedKind extends RibKind {
    private static final Parameter<Double> SEGMENT = SHAPE.input(
            "segmentLength", "2 m", Measure.of(Quantity.LENGTH, 0.5, 10).usually(0.9, 3));
    private static final Parameter<Boolean> KEYED = SHAPE.input("shearKeys", "false", new Switch());
    private static final Parameter<Double> SKEW = SHAPE.input("skew", "0°", Measure.of(Quantity.ANGLE, 0, 60));

    private static final Equation SELF_SUFFICIENT = Equation.of(
            "vault.least",
            Clause.source("12.14.5.4-2"),
            Symbol.thickness("tmin").in("m"),
            "(S + 3)/30",
            Symbol.length("S").in("m"));

    public ThreeSidedKind() {
        super(
                "three-sided",
                "frame",
                FrameInputs.all(
                        List.of(
                                SPAN.byDefault("6 m"),
                                RISE.byDefault("2.5 m"),
                                SLAB.thickness(),
                                WALL.thickness(),
                                HAUNCH,
                                SEGMENT,
                                KEYED,
                                SKEW),
                        Parameter.joined(SLAB.bars(), WALL.bars()),
                        FootingInputs.all("1.8 m", "0 m")),
                SLAB,
                WALL);
    }

    @Override
    protected Optional<Refusal> impossible(Inputs inputs) {
        Portal portal = Portal.of(inputs);
        return portal.haunch() > portal.greatestHaunch()
                ? Optional.of(HAUNCH.refuse("vault.haunchTooLarge", Quantity.THICKNESS.of(portal.greatestHaunch())))
                : Optional.empty();
    }

    @Override
    protected Shell shell(Inputs inputs) {
        return Portal.of(inputs).shell();
    }

    @Override
    protected Rib rib(Inputs inputs) {
        return Portal.of(inputs).rib(reach(inputs, SLAB), reach(inputs, WALL));
    }

    private double reach(Inputs inputs, Part part) {
        Strip strip = part.strip(inputs);
        return Math.min(Shear.reach(strip, rules(inputs)), Shear.reach(strip.flipped(), rules(inputs)));
    }

    @Override
    protected ConcreteRules rules(Inputs inputs) {
        return ConcreteInputs.rules(inputs).threeSided();
    }

    @Override
    protected LoadFactor earthFactor() {
        return LoadFactor.EV_FRAME;
    }

    /** Without keys, one unit carries a wheel's whole strip. */
    @Override
    protected double loadedLength(Inputs inputs, Road road) {
        return inputs.get(KEYED) ? super.loadedLength(inputs, road) : inputs.get(SEGMENT);
    }

    @Override
    protected Optional<Slenderness> slenderness(Inputs inputs, Part part, double modulus) {
        Portal portal = Portal.of(inputs);
        return Optional.of(new Slenderness(
                        portal.wall(),
                        portal.rise(),
                        modulus,
                        inputs.get(SUPPORT) == FrameInputs.Support.FIXED ? 0.7 : 1))
                .filter(it -> part.equals(WALL));
    }

    @Override
    protected void addLimits(Findings found, Inputs inputs) {
        Portal portal = Portal.of(inputs);
        var side = new Point((portal.span() + portal.wall()) / 2, portal.rise() / 2);
        new Limits(found, side, Clause.source("12.14.4"))
                .atLeast(
                        "method.wallThickness",
                        Symbol.thickness("t"),
                        Math.min(portal.wall(), portal.slab()),
                        portal.span() < 7.5 ? 0.20 : 0.25);
        new Limits(found, side, Clause.source("12.14.5.3"))
                .atMost("method.skew", Symbol.angle("θ"), inputs.get(SKEW), 15);
        List<Bars> wires = Stream.of(SLAB.inside(), SLAB.outside(), WALL.inside(), WALL.outside())
                .map(inputs::get)
                .filter(Bars::weldedWire)
                .toList();
        var limits = new Limits(found, side, Clause.source("12.14.2.2"));
        // 4 and 8 in are a little over the source's 0.1 and 0.2 m.
        wires.forEach(
                it -> limits.between("method.wireSpacing", Symbol.thickness("s"), it.spacing(), 0.05, 4 * Unit.INCH));
        Stream.of(SLAB, WALL)
                .map(it -> inputs.get(it.lengthwise()))
                .filter(Bars::weldedWire)
                .forEach(it -> limits.atMost("method.wireSpacing", Symbol.thickness("s"), it.spacing(), 8 * Unit.INCH));
        if (!wires.isEmpty()) {
            limits.atMost(
                    "method.wireYield", Symbol.stress("fy"), inputs.get(ConcreteInputs.STEEL_YIELD), 450 * Unit.MPA);
        }
        if (inputs.get(SUPPORT) == FrameInputs.Support.FIXED) {
            found.warn(SUPPORT, "vault.pinnedByStandard");
        }
    }

    @Override
    protected void addDetails(Findings found, Inputs inputs, Part part, DetailingChecks detailing) {
        Road road = Road.of(inputs);
        if (!part.equals(SLAB) || !road.isShallow()) {
            return;
        }
        Portal portal = Portal.of(inputs);
        found.add(detailing.longitudinalLeastSteel());
        if (road.hasTraffic()) {
            found.add(detailing.distribution(portal.span(), inputs.get(SLAB.lengthwise())));
        }
        if (road.hasTraffic() && !inputs.get(KEYED)) {
            found.check("topSlab.jointShear", new Point(0, portal.rise()), sheet -> {
                sheet.note("vault.noKeys");
                return new Comparison(
                        sheet.work(SELF_SUFFICIENT, portal.span()),
                        portal.slab(),
                        Quantity.THICKNESS,
                        SELF_SUFFICIENT.clause());
            });
        }
    }

    @Override
    protected void drawWall(Sketch sketch, Inputs inputs, Shell shell) {
        Portal portal = Portal.of(inputs);
        double half = portal.span() / 2;
        double edge = half + portal.wall();
        double top = portal.rise() + portal.slab();
        sketch.concrete(shell.boundary(), List.of());
        sketch.tint(Sketch.box(-edge, portal.rise(), edge, top), SLAB.key());
        sketch.tint(Sketch.box(half, 0, edge, portal.rise()), WALL.key());
        sketch.tint(Sketch.box(-edge, 0, -half, portal.rise()), WALL.key());
        sketch.dimension(new Point(edge, portal.rise()), new Point(edge, top), Direction.RIGHT, 0, SLAB.thickness());
        sketch.dimension(new Point(-edge, 0), new Point(-half, 0), Direction.DOWN, 1, WALL.thickness());
        sketch.handle(new Point(0, top), new Point(edge, top), Direction.UP, SLAB.thickness(), portal.slab(), 1);
        sketch.handle(
                new Point(edge, portal.rise() / 2),
                new Point(edge, top),
                Direction.RIGHT,
                WALL.thickness(),
                portal.wall(),
                1);
    }

    @Override
    protected void drawBars(Sketch sketch, Inputs inputs, List<BarMark> schedule) {
        Portal portal = Portal.of(inputs);
        double inside = inputs.get(INSIDE_COVER);
        double edge = portal.span() / 2 + portal.wall() - inputs.get(OUTSIDE_COVER);
        double top = portal.rise() + portal.slab() - inputs.get(OUTSIDE_COVER);
        double face = portal.span() / 2 + inside;
        double step = 0.04 * portal.span();
        Function<Parameter<Bars>, Message> name = it -> BarMark.callOut(schedule, List.of(it), inputs);
        bars(
                sketch,
                Sketch.points(-edge, portal.rise() + inside, edge, portal.rise() + inside),
                0.35,
                new Point(0, -step),
                name.apply(SLAB.inside()));
        bars(
                sketch,
                Sketch.points(-edge, top, edge, top),
                0.68,
                new Point(0, -step - portal.slab()),
                name.apply(SLAB.outside()));
        bars(sketch, Sketch.points(-face, inside, -face, top), 0.5, new Point(step, 0), name.apply(WALL.inside()));
        bars(
                sketch,
                Sketch.points(edge, inside, edge, top),
                0.5,
                new Point(-step - portal.wall(), 0),
                name.apply(WALL.outside()));
        sketch.line(Ink.BARS, face, inside, face, top);
        sketch.line(Ink.BARS, -edge, inside, -edge, top);
        lengthwise(sketch, inputs, schedule);
    }

    @Override
    protected WallMaterials materials(Inputs inputs, Schedule schedule) {
        Portal portal = Portal.of(inputs);
        double length = inputs.get(Prices.LENGTH);
        double width = portal.span() + 2 * (portal.wall() - inputs.get(OUTSIDE_COVER));
        double height = portal.rise() + portal.slab() - 2 * inputs.get(OUTSIDE_COVER);
        double lap = Math.min(height, portal.slab() + portal.haunch() + schedule.lap(SLAB.outside()));
        schedule.add(
                SLAB.inside(),
                schedule.across(SLAB.inside(), length),
                schedule.hook(SLAB.inside()),
                width,
                schedule.hook(SLAB.inside()));
        schedule.add(SLAB.outside(), schedule.across(SLAB.outside(), length), lap, width, lap);
        schedule.add(
                WALL.inside(), 2 * schedule.across(WALL.inside(), length), 0, height, schedule.hook(WALL.inside()));
        schedule.add(
                WALL.outside(),
                2 * schedule.across(WALL.outside(), length),
                0,
                height,
                Math.min(width / 2, portal.wall() + portal.haunch() + schedule.lap(WALL.outside())));
        lengthwise(schedule, inputs, SLAB, 2 * width);
        lengthwise(schedule, inputs, WALL, 4 * portal.rise());
        return concrete(portal.shell());
    }
}
