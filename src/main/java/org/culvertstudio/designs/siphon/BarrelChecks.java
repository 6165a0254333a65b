package org.culvertstudio.designs.siphon;

import static org.culvertstudio.designs.siphon.SiphonInputs.COVER;
import static org.culvertstudio.designs.siphon.SiphonInputs.FILL;
import static org.culvertstudio.designs.siphon.SiphonInputs.INSIDE_BARS;
import static org.culvertstudio.designs.siphon.SiphonInputs.LONG_BARS;
import static org.culvertstudio.designs.siphon.SiphonInputs.OUTSIDE_BARS;
import static org.culvertstudio.designs.siphon.SiphonInputs.OUTSIDE_WATER;
import static org.culvertstudio.designs.siphon.SiphonInputs.SOIL;
import static org.culvertstudio.designs.siphon.SiphonInputs.STATION;
import static org.culvertstudio.designs.siphon.SiphonInputs.barrel;
import static org.culvertstudio.designs.siphon.SiphonInputs.route;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.culvertstudio.core.calc.check.Comparison;
import org.culvertstudio.core.calc.equation.Clause;
import org.culvertstudio.core.calc.equation.Equation;
import org.culvertstudio.core.calc.equation.Sheet;
import org.culvertstudio.core.calc.equation.Symbol;
import org.culvertstudio.core.calc.input.Bars;
import org.culvertstudio.core.calc.input.Inputs;
import org.culvertstudio.core.calc.input.Range;
import org.culvertstudio.core.calc.text.Keys;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.codes.concrete.BarSpacing;
import org.culvertstudio.core.codes.concrete.ConcreteRules;
import org.culvertstudio.core.codes.concrete.StripData;
import org.culvertstudio.core.codes.concrete.WorkingStress;
import org.culvertstudio.core.drawing.Point;
import org.culvertstudio.core.kind.Findings;
import org.culvertstudio.core.mechanics.Strip;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.core.units.Unit;
import org.culvertstudio.core.water.Conduit;
import org.culvertstudio.core.water.Hydraulics;
import org.culvertstudio.parts.concrete.ConcreteInputs;
import org.culvertstudio.parts.concrete.Face;
import org.culvertstudio.parts.siphon.BarrelSection;

/** The barrel's section by working stress, with the tension that its pressure causes. */
record BarrelChecks(Inputs inputs, BarrelLoads loads, Findings found) {
    private static final double GREATEST_HEAD = 60;
    private static final double FLOTATION_FACTOR = 1.1;
    private static final Equation UPLIFT = Equation.of(
            "siphon.uplift",
            Clause.recalled("FS = 1.1"),
            Symbol.force("U"),
            "FS*γw*A",
            Symbol.ratio("FS"),
            Symbol.unitWeight("γw"),
            Hydraulics.A);
    private static final Equation HOLDING = Equation.of(
            "siphon.holding",
            Clause.STATICS,
            Symbol.force("R"),
            "W + B*(γs*H - γw*Hw)",
            Symbol.force("W"),
            Symbol.length("B"),
            Symbol.unitWeight("γs"),
            Symbol.length("H"),
            Symbol.unitWeight("γw"),
            Symbol.length("Hw"));

    private record Loaded(BarrelLoads.Case in, BarrelFrame.Spot spot, Face face, Strip strip, WorkingStress allowed) {
        double moment() {
            return (face == Face.INSIDE ? 1 : -1) * spot.forces().moment();
        }

        double aboutBars(Sheet sheet) {
            return WorkingStress.aboutBars(sheet, moment(), spot.forces().thrust(), strip.depth(), strip.thickness());
        }
    }

    /** An inner wall has the inside bars on both faces. */
    static Strip strip(Inputs inputs, String member, Face face) {
        var inside = new Strip(
                inputs.get(BarrelSection.WALL),
                inputs.get(INSIDE_BARS),
                inputs.get(COVER),
                inputs.get(member.equals("innerWall") ? INSIDE_BARS : OUTSIDE_BARS),
                inputs.get(COVER),
                inputs.get(ConcreteInputs.CONCRETE_STRENGTH),
                inputs.get(ConcreteInputs.STEEL_YIELD));
        return face == Face.INSIDE ? inside : inside.flipped();
    }

    void add() {
        Point at = ProfileSketch.canvas(inputs).at(loads.station);
        WorkingStress dry = ConcreteInputs.workingStress(inputs);
        WorkingStress wet = dry.underHead(loads.head);
        found.value("head", Quantity.LENGTH, loads.head);
        found.value("steelStress", Quantity.STRESS, wet.steelStress());
        found.under(Message.of("siphon.case.full"));
        found.range(
                "section.head",
                at,
                Message.of("siphon.tooMuchHead"),
                sheet -> new Comparison(
                        sheet.given("siphon.head", Symbol.length("H"), loads.head),
                        GREATEST_HEAD,
                        Quantity.LENGTH,
                        Clause.source("Yathé I")));
        if (loads.head > GREATEST_HEAD) {
            found.doubt(Message.of("siphon.tooMuchHead"));
        }
        if (loads.station.y() > route(inputs).lowest().y() + 1e-6) {
            found.warn(
                    STATION,
                    "siphon.notLowest",
                    Quantity.LEVEL.of(route(inputs).lowest().x()));
        }
        var byMember = new LinkedHashMap<String, List<Loaded>>();
        for (BarrelLoads.Case each : loads.cases) {
            corners(each);
            for (List<BarrelFrame.Spot> member : each.members()) {
                for (Face face : Face.values()) {
                    Strip strip = strip(inputs, member.get(0).member(), face);
                    List<Loaded> all = byMember.computeIfAbsent(member.get(0).member(), key -> new ArrayList<>());
                    member.forEach(spot -> all.add(new Loaded(each, spot, face, strip, each.full() ? wet : dry)));
                }
            }
        }
        byMember.forEach((member, all) -> member(member, all, at));
        section(at);
    }

    /** The moments that a hand calculation finds first. */
    private void corners(BarrelLoads.Case each) {
        if (loads.barrel.round() || each.key().startsWith("one")) {
            return;
        }
        for (List<BarrelFrame.Spot> slab : List.of(
                each.members().get(0), each.members().get((each.members().size() - 1) / 3))) {
            String key = each.key() + "." + slab.get(0).member();
            found.value(
                    key + ".outerJoint.moment",
                    Quantity.MOMENT_PER_LENGTH,
                    slab.get(0).forces().moment());
            found.value(
                    key + ".innerJoint.moment",
                    Quantity.MOMENT_PER_LENGTH,
                    slab.get(slab.size() - 1).forces().moment());
            found.value(
                    key + ".thrust",
                    Quantity.FORCE_PER_LENGTH,
                    slab.get(0).forces().thrust());
        }
    }

    private void member(String member, List<Loaded> all, Point at) {
        for (Face face : Face.values()) {
            worst(
                    member + "." + Keys.of(face) + ".flexure",
                    all.stream().filter(it -> it.face == face),
                    at,
                    (sheet, it) -> new Comparison(
                            it.allowed.steel(
                                    sheet,
                                    it.aboutBars(sheet),
                                    it.spot.forces().thrust(),
                                    it.strip.depth(),
                                    it.strip.farDepth()),
                            it.strip.bars().area(),
                            Quantity.STEEL_PER_LENGTH,
                            WorkingStress.CLAUSE));
        }
        List<Loaded> stretched = all.stream().filter(it -> it.moment() >= 0).toList();
        worst(
                member + ".compression",
                stretched.stream(),
                at,
                (sheet, it) -> new Comparison(
                        it.aboutBars(sheet),
                        it.allowed.concreteMoment(sheet, it.strip.depth()),
                        Quantity.MOMENT_PER_LENGTH,
                        WorkingStress.CLAUSE));
        worst(
                member + ".shear",
                stretched.stream().filter(it -> it.spot.forShear()),
                at,
                (sheet, it) -> it.allowed.shear(
                        sheet,
                        it.spot.forces().shear(),
                        it.strip.depth(),
                        it.spot.forces().thrust() / it.strip.thickness()));
        worst(member + ".bond", stretched.stream(), at, (sheet, it) -> {
            boolean uppermost =
                    (it.face == Face.INSIDE ? 1 : -1) * it.spot.inward().y() > 0.7;
            return it.allowed.bond(
                    sheet,
                    it.spot.forces().shear(),
                    it.strip.bars(),
                    it.strip.depth(),
                    uppermost && it.strip.depth() > 0.3);
        });
    }

    private void worst(String key, Stream<Loaded> among, Point at, BiFunction<Sheet, Loaded, Comparison> rule) {
        Loaded worst = among.map(it -> Map.entry(it, rule.apply(Sheet.NONE, it).ratio()))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        Message where = Message.of(
                "siphon.spot",
                Quantity.LENGTH.of(worst.spot.at().x()),
                Quantity.LENGTH.of(worst.spot.at().y()),
                worst.face.label());
        found.under(worst.in.label());
        found.add(found.worked(key, at, sheet -> {
                    sheet.note("common.joined", worst.in.label(), where);
                    sheet.given("wsd.moment", Symbol.moment("M"), worst.moment());
                    sheet.given(
                            "wsd.thrust", Symbol.force("N"), worst.spot.forces().thrust());
                    sheet.given(
                            "wsd.shearForce",
                            Symbol.force("V"),
                            Math.abs(worst.spot.forces().shear()));
                    StripData.write(sheet, worst.strip);
                    return rule.apply(sheet, worst);
                })
                .at(where));
    }

    private void section(Point at) {
        BarrelSection barrel = loads.barrel;
        found.under(Message.of("common.noCase"));
        for (Face face : Face.values()) {
            Strip strip = strip(inputs, "wall", face);
            found.check(
                    "section.leastSteel",
                    at,
                    sheet -> new Comparison(
                            WorkingStress.leastSteel(sheet, strip.steelYield(), strip.depth()),
                            strip.bars().area(),
                            Quantity.STEEL_PER_LENGTH,
                            WorkingStress.CLAUSE));
            found.check(
                    "section.temperatureSteel",
                    at,
                    sheet -> WorkingStress.temperature(
                            sheet, strip.depth(), 2 * inputs.get(LONG_BARS).area()));
            for (Bars bars : List.of(strip.bars(), inputs.get(LONG_BARS))) {
                found.check(
                        "section.barSpacing",
                        at,
                        sheet -> BarSpacing.check(sheet, bars, false, strip.thickness(), ConcreteRules.ACI));
            }
        }
        double water = inputs.get(OUTSIDE_WATER);
        double drowned = (barrel.round()
                ? barrel.cells() * Conduit.circle(barrel.height()).at(water).area()
                : barrel.width() * Math.min(water, barrel.height()));
        found.under(Message.of("siphon.case.flooded"));
        found.check(
                "section.flotation",
                at,
                sheet -> new Comparison(
                        sheet.work(UPLIFT, FLOTATION_FACTOR, Unit.TONNE, drowned),
                        sheet.work(
                                HOLDING,
                                loads.weight(sheet, false),
                                barrel.width(),
                                inputs.get(SOIL),
                                inputs.get(FILL),
                                Unit.TONNE,
                                new Range(0, inputs.get(FILL)).clamp(water - barrel.height())),
                        Quantity.FORCE_PER_LENGTH,
                        UPLIFT.clause()));
    }
}
