package org.culvertstudio.designs.culvertflow;

import static org.culvertstudio.parts.water.CulvertInputs.MAIN;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.culvertstudio.core.calc.check.Comparison;
import org.culvertstudio.core.calc.check.Progress;
import org.culvertstudio.core.calc.equation.Clause;
import org.culvertstudio.core.calc.equation.Equation;
import org.culvertstudio.core.calc.equation.Sheet;
import org.culvertstudio.core.calc.equation.Step;
import org.culvertstudio.core.calc.equation.Symbol;
import org.culvertstudio.core.calc.input.Group;
import org.culvertstudio.core.calc.input.Inputs;
import org.culvertstudio.core.calc.input.Measure;
import org.culvertstudio.core.calc.input.Parameter;
import org.culvertstudio.core.calc.input.Refusal;
import org.culvertstudio.core.calc.input.Switch;
import org.culvertstudio.core.calc.text.Keys;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.drawing.Drawing;
import org.culvertstudio.core.drawing.Layer;
import org.culvertstudio.core.kind.Analysis;
import org.culvertstudio.core.kind.Findings;
import org.culvertstudio.core.kind.Ladder;
import org.culvertstudio.core.kind.NamedKind;
import org.culvertstudio.core.units.Amount;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.core.units.Unit;
import org.culvertstudio.core.water.Hydraulics;
import org.culvertstudio.core.water.culvert.Barrel;
import org.culvertstudio.core.water.culvert.BarrelProfile;
import org.culvertstudio.core.water.culvert.Crossing;
import org.culvertstudio.core.water.culvert.RiprapApron;
import org.culvertstudio.parts.water.CulvertInputs;
import org.culvertstudio.parts.water.WaterInputs;

/** How much water an opening passes, and how high it stands upstream. */
public final class CulvertFlowKind extends NamedKind {
    private static final Layer PERFORMANCE = Layer.view("performance");
    /** The inlet equations were fitted up to this headwater, in rises. */
    private static final double TESTED = 3;

    private static final Parameter<Double> HEADWATER_RATIO = new Group("opening", "limits")
            .input(
                    "greatestHeadwater",
                    "1.2",
                    Measure.of(Quantity.RATIO, 0.3, 10).usually(0.7, 2));
    private static final Parameter<Boolean> APRON = HEADWATER_RATIO.group().input("apron", "true", new Switch());
    private static final Equation RATIO = Equation.of(
            "opening.headwaterRatio",
            Clause.source("AMDC 5.4"),
            Symbol.ratio("r"),
            "HW/D",
            Symbol.length("HW"),
            Symbol.length("D"));

    public CulvertFlowKind() {
        super(
                "culvert-flow",
                "opening",
                "opening",
                Parameter.joined(
                        List.of(WaterInputs.FLOW),
                        MAIN.all(),
                        List.of(CulvertInputs.LENGTH),
                        Tailwater.ALL,
                        CulvertInputs.ROAD_INPUTS,
                        List.of(WaterInputs.FREEBOARD, WaterInputs.GREATEST_VELOCITY, HEADWATER_RATIO, APRON)),
                Layer.WATER,
                PERFORMANCE);
    }

    @Override
    public Message sharedWork() {
        return WaterInputs.HYDRAULICS;
    }

    @Override
    public List<Refusal> refusals(Inputs inputs) {
        return Stream.concat(MAIN.refusals(inputs).stream(), Tailwater.refusal(inputs).stream())
                .toList();
    }

    @Override
    public List<Ladder> ladders(Inputs inputs) {
        return List.of(
                Ladder.lengths(MAIN.span(), Ladder.Use.SIZE, inputs.get(MAIN.span()), 0.5, 8, 0.25),
                Ladder.lengths(MAIN.rise(), Ladder.Use.SIZE, inputs.get(MAIN.rise()), 0.5, 6, 0.25),
                Ladder.lengths(MAIN.diameter(), Ladder.Use.SIZE, inputs.get(MAIN.diameter()), 0.3, 6, 0.15),
                Ladder.of(MAIN.barrels(), Ladder.Use.REMEDY, inputs.get(MAIN.barrels()), Unit.NONE, 1, 2, 3, 4, 5, 6));
    }

    @Override
    public Amount expense(Inputs inputs) {
        return Quantity.AREA.of(
                inputs.get(MAIN.barrels()) * MAIN.section(inputs).full().area());
    }

    @Override
    public Drawing outline(Inputs inputs) {
        return new LongSection(inputs).outline();
    }

    @Override
    public Analysis analyse(Inputs inputs, Progress progress) {
        Findings found = findings();
        Sheet sheet = found.shared();
        Crossing crossing = MAIN.crossing(inputs);
        Barrel barrel = crossing.barrel();
        double flow = WaterInputs.flow(inputs);
        sheet.heading(MAIN.inlet().optionLabel(Keys.of(barrel.inlet())));
        Tailwater.depth(sheet, inputs, flow);
        Crossing.Passage passage = crossing.pass(sheet, flow, Tailwater.rating(inputs));
        sheet.note(
                passage.isInletControlled() ? "opening.inletGoverns" : "opening.outletGoverns",
                Quantity.LENGTH.of(passage.headwater()));
        BarrelProfile.Surface surface = passage.profile().surface();
        sheet.heading(Message.of("opening.alongTheBarrel"));
        sheet.add(table(barrel, surface));
        values(found, crossing, passage, surface);
        found.value("capacity", Quantity.FLOW, crossing.capacity(Tailwater.rating(inputs)));

        found.under(Message.of(
                "common.joined",
                WaterInputs.loadCase(inputs),
                Message.of(passage.isInletControlled() ? "water.inletControl" : "water.outletControl")));
        if (!Double.isFinite(passage.headwater() + surface.outlet().depth())) {
            found.doubt(Message.of("water.unsettled"));
        } else if (passage.isInletControlled()
                && passage.headwater() > TESTED * barrel.section().rise()) {
            found.doubt(Message.of("opening.untested"));
        }
        Optional<RiprapApron> apron = checks(found, inputs, crossing, passage, surface);
        return found.analysis(layer -> layer.equals(PERFORMANCE)
                ? Performance.drawing(inputs, crossing).asPage()
                : new LongSection(inputs).water(passage, surface, apron));
    }

    private static void values(
            Findings found, Crossing crossing, Crossing.Passage passage, BarrelProfile.Surface surface) {
        Barrel barrel = crossing.barrel();
        found.value("inletControlDepth", Quantity.LENGTH, passage.inletControl());
        found.value("outletControlDepth", Quantity.LENGTH, passage.outletControl());
        found.value("headwaterDepth", Quantity.LENGTH, passage.headwater());
        found.value("headwaterLevel", Quantity.LEVEL, barrel.inletInvert() + passage.headwater());
        found.value("criticalDepth", Quantity.LENGTH, passage.profile().criticalDepth());
        if (Double.isFinite(passage.profile().normalDepth())) {
            found.value("normalDepth", Quantity.LENGTH, passage.profile().normalDepth());
        }
        found.value("tailwaterDepth", Quantity.LENGTH, passage.tailwater());
        found.value(
                "outletDepth",
                Quantity.LENGTH,
                Math.min(barrel.section().rise(), surface.outlet().depth()));
        found.value("outletVelocity", Quantity.VELOCITY, outletVelocity(Sheet.NONE, crossing, passage, surface));
        found.value("barrelFlow", Quantity.FLOW, passage.barrelFlow());
        found.value("overtoppingFlow", Quantity.FLOW, passage.roadFlow());
        found.value("entranceLoss", Quantity.RATIO, barrel.entranceLoss());
        surface.jump().ifPresent(x -> found.value("jumpPosition", Quantity.LENGTH, x));
    }

    private static double outletVelocity(
            Sheet sheet, Crossing crossing, Crossing.Passage passage, BarrelProfile.Surface surface) {
        double depth = sheet.given(
                "opening.outletDepth",
                Symbol.length("y"),
                Math.min(crossing.barrel().section().rise(), surface.outlet().depth()));
        return Hydraulics.velocity(
                sheet,
                passage.barrelFlow() / crossing.barrels(),
                crossing.barrel().section().at(depth));
    }

    private static Optional<RiprapApron> checks(
            Findings found, Inputs inputs, Crossing crossing, Crossing.Passage passage, BarrelProfile.Surface surface) {
        Barrel barrel = crossing.barrel();
        var drawn = new LongSection(inputs);
        double rise = barrel.section().rise();
        double road = crossing.road().level();
        found.check(
                "headwater",
                drawn.invert(0, passage.headwater()),
                sheet -> new Comparison(
                        sheet.work(RATIO, passage.headwater(), rise),
                        sheet.given("opening.greatestHeadwater", Symbol.ratio("rmax"), inputs.get(HEADWATER_RATIO)),
                        Quantity.RATIO,
                        RATIO.clause()));
        // Any water on the road fails, however little freeboard is asked for.
        found.check(
                "freeboard",
                drawn.invert(0, passage.headwater()),
                sheet -> WaterInputs.freeboard(sheet, inputs, passage.headwater(), road - barrel.inletInvert()));
        found.check(
                "outletVelocity",
                drawn.invert(barrel.length(), surface.outlet().depth() / 2),
                sheet -> WaterInputs.notTooFast(sheet, inputs, outletVelocity(sheet, crossing, passage, surface)));
        found.check(
                "headroom",
                drawn.invert(barrel.length() / 2, rise),
                sheet -> new Comparison(
                        sheet.given("water.rise", Symbol.length("D"), rise),
                        sheet.given(
                                "water.heightAvailable",
                                Symbol.length("H"),
                                road - Math.max(barrel.inletInvert(), barrel.outletInvert())),
                        Quantity.LENGTH,
                        Clause.STATICS));
        if (!inputs.get(APRON)) {
            return Optional.empty();
        }
        RiprapApron apron = RiprapApron.of(Sheet.NONE, crossing, passage);
        found.range(
                "apron",
                drawn.invert(barrel.length(), 0),
                Message.of(
                        "opening.needsBasin",
                        Quantity.THICKNESS.of(apron.needed()),
                        Quantity.THICKNESS.of(RiprapApron.LARGEST)),
                sheet -> new Comparison(
                        RiprapApron.of(sheet, crossing, passage).needed(),
                        RiprapApron.LARGEST,
                        Quantity.THICKNESS,
                        RiprapApron.CLAUSE));
        found.value("apron.stoneNeeded", Quantity.THICKNESS, apron.needed());
        if (Double.isNaN(apron.stone())) {
            return Optional.empty();
        }
        found.value("apron.stoneSize", Quantity.THICKNESS, apron.stone());
        found.value("apron.length", Quantity.LENGTH, apron.length());
        found.value("apron.thickness", Quantity.THICKNESS, apron.thickness());
        found.value("apron.width", Quantity.LENGTH, apron.width() + (crossing.barrels() - 1) * drawn.pitch());
        return Optional.of(apron);
    }

    private static Step table(Barrel barrel, BarrelProfile.Surface surface) {
        List<BarrelProfile.Spot> spots = surface.spots();
        return new Step.Table(
                List.of(
                        new Step.Table.Column(Message.of("water.depth"), Quantity.LENGTH),
                        new Step.Table.Column(Message.of("water.velocityHead"), Quantity.LENGTH),
                        new Step.Table.Column(Message.of("water.level"), Quantity.LEVEL),
                        new Step.Table.Column(Message.of("water.energy"), Quantity.LEVEL)),
                IntStream.range(0, spots.size())
                        .filter(i -> i % 4 == 0
                                || i == spots.size() - 1
                                || spots.get(i).x() == surface.jump().orElse(-1))
                        .mapToObj(spots::get)
                        .map(it -> new Step.Table.Row(
                                Message.plain(Quantity.LENGTH.of(it.x())),
                                List.of(
                                        it.depth(),
                                        it.velocityHead(),
                                        barrel.invertAt(it.x()) + it.depth(),
                                        barrel.invertAt(it.x()) + it.depth() + it.velocityHead())))
                        .toList());
    }
}
