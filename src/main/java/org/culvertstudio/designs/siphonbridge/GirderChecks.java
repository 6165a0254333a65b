package org.culvertstudio.designs.siphonbridge;

import static org.culvertstudio.designs.siphonbridge.Bridge.BAR;
import static org.culvertstudio.designs.siphonbridge.Bridge.BOTTOM;
import static org.culvertstudio.designs.siphonbridge.Bridge.SAG_LIMIT;
import static org.culvertstudio.designs.siphonbridge.Bridge.STIRRUPS;
import static org.culvertstudio.designs.siphonbridge.Bridge.TOP;

import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.culvertstudio.core.calc.check.Comparison;
import org.culvertstudio.core.calc.equation.Clause;
import org.culvertstudio.core.calc.equation.Equation;
import org.culvertstudio.core.calc.equation.Symbol;
import org.culvertstudio.core.calc.input.Bars;
import org.culvertstudio.core.calc.input.Inputs;
import org.culvertstudio.core.calc.input.Parameter;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.codes.concrete.WorkingStress;
import org.culvertstudio.core.drawing.Point;
import org.culvertstudio.core.kind.Findings;
import org.culvertstudio.core.mechanics.frame.Girder;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.parts.concrete.ConcreteInputs;

/** The girder by working stress. As in the thesis, only the webs count in compression. */
record GirderChecks(Bridge bridge, Girder girder, Girder.Load full, Findings found) {
    private static final double DEEP_BEAM = 2.5;
    private static final Symbol B = Symbol.length("bw");
    private static final Symbol D = Symbol.thickness("d");
    private static final Symbol AS = Symbol.of("As", Quantity.STEEL_AREA);
    private static final Symbol V = Symbol.of("V", Quantity.FORCE);
    private static final Symbol VS = Symbol.of("Vs", Quantity.FORCE);
    private static final Symbol X = Symbol.thickness("x");
    private static final Symbol I = Symbol.of("Icr", Quantity.INERTIA);
    private static final Equation PER_WIDTH = Equation.of(
            "girder.perWidth", Clause.STATICS, Symbol.moment("Ms"), "M/bw", Symbol.of("M", Quantity.MOMENT), B);
    private static final Equation WHOLE =
            Equation.of("girder.wholeSteel", Clause.STATICS, AS, "as*bw", Symbol.steel("as"), B);
    private static final Equation LEFT_OVER = Equation.of(
            "girder.leftOver",
            WorkingStress.CLAUSE,
            VS,
            "max(0, V/n - vc*t*d)",
            V,
            Symbol.ratio("n"),
            Symbol.stress("vc"),
            Symbol.thickness("t"),
            D);
    private static final Equation CARRIED = Equation.of(
            "girder.carried",
            WorkingStress.CLAUSE,
            VS,
            "2*Ab*fs*d/s",
            Symbol.of("Ab", Quantity.STEEL_AREA),
            Symbol.stress("fs"),
            D,
            Symbol.thickness("s"));
    private static final Equation LEAST_STIRRUPS = Equation.of(
            "concrete.leastArea", WorkingStress.CLAUSE, Symbol.steel("Av"), "0.0015*t", Symbol.thickness("t"));
    private static final Equation AXIS = Equation.of(
            "girder.axis", Clause.STATICS, X, "n*As/bw*(sqrt(1 + 2*bw*d/(n*As)) - 1)", Symbol.ratio("n"), AS, B, D);
    private static final Equation INERTIA = Equation.of(
            "girder.inertia", Clause.STATICS, I, "bw*x^3/3 + n*As*(d - x)^2", B, X, Symbol.ratio("n"), AS, D);
    private static final Equation WITH_CREEP = Equation.of(
            "girder.withCreep",
            Clause.recalled("ACI 318 9.5.2.5"),
            Symbol.thickness("Δ"),
            "3*Δi",
            Symbol.thickness("Δi"));

    /** The greatest of an effect over a span, and where it is. */
    static Point peak(Girder girder, int span, DoubleUnaryOperator effect) {
        return IntStream.rangeClosed(0, Girder.PIECES)
                .mapToDouble(i -> girder.length(span) * i / Girder.PIECES)
                .mapToObj(x -> new Point(x, effect.applyAsDouble(x)))
                .max(Comparator.comparingDouble(Point::y))
                .orElseThrow();
    }

    private Point place(int span, double along) {
        return new BridgeSketch(bridge).onAxis(girder.start(span) + along);
    }

    void add() {
        found.under(Message.of("common.noCase"));
        for (int i = 0; i < girder.spans(); i++) {
            double length = girder.length(i);
            double deepest = length / DEEP_BEAM;
            found.range(
                    "method.depth",
                    place(i, length / 2),
                    Message.of("girder.deepBeam"),
                    sheet -> new Comparison(
                            bridge.barrel().height(),
                            sheet.given("girder.deepest", Symbol.length("h"), deepest),
                            Quantity.LENGTH,
                            Clause.recalled("ACI 318 10.7")));
            if (bridge.barrel().height() > deepest) {
                found.doubt(Message.of("girder.deepBeam"));
            }
        }
        detailing(place(0, girder.length(0) / 2));
        found.under(Message.of("girder.case.full"));
        IntStream.range(0, girder.spans()).forEach(this::span);
    }

    private void span(int span) {
        String key = "span" + (span + 1);
        Point sagging = peak(girder, span, x -> girder.moment(span, x, full).greatest());
        Point hogging = peak(girder, span, x -> -girder.moment(span, x, full).least());
        flexure(key + ".sagging", place(span, sagging.x()), sagging.y(), BOTTOM);
        if (!bridge.isJoint(span) || !bridge.isJoint(span + 1)) {
            flexure(key + ".hogging", place(span, hogging.x()), hogging.y(), TOP);
        }
        found.check(
                key + ".compression",
                place(span, (sagging.y() > hogging.y() ? sagging : hogging).x()),
                sheet -> new Comparison(
                        sheet.work(PER_WIDTH, Math.max(sagging.y(), hogging.y()), bridge.webWidth()),
                        bridge.allowed().concreteMoment(sheet, bridge.depth()),
                        Quantity.MOMENT_PER_LENGTH,
                        WorkingStress.CLAUSE));
        double length = girder.length(span);
        double reach = Math.min(bridge.depth(), length / 4);
        double ahead = girder.shear(span, reach, full).greatest();
        double behind = -girder.shear(span, length - reach, full).least();
        shear(key, place(span, ahead > behind ? reach : length - reach), Math.max(ahead, behind));
        Point sag = peak(girder, span, x -> girder.sag(span, x, full).greatest());
        found.check(key + ".deflection", place(span, sag.x()), sheet -> {
            double steel = bridge.steel(BOTTOM);
            if (hogging.y() > 1e-6 * sagging.y()) {
                steel = Math.min(steel, bridge.steel(TOP));
            }
            double n = bridge.allowed().modularRatio();
            double inertia = sheet.work(
                    INERTIA,
                    bridge.webWidth(),
                    sheet.work(AXIS, n, steel, bridge.webWidth(), bridge.depth()),
                    n,
                    steel,
                    bridge.depth());
            double rigidity = bridge.allowed().modulus(sheet) * inertia;
            double immediate = found.value(
                    key + ".deflection",
                    Quantity.SMALL_LENGTH,
                    sheet.given("girder.immediate", Symbol.thickness("Δi"), sag.y() / rigidity));
            return new Comparison(
                    sheet.work(WITH_CREEP, immediate),
                    length / bridge.inputs().get(SAG_LIMIT),
                    Quantity.SMALL_LENGTH,
                    WITH_CREEP.clause());
        });
    }

    private void flexure(String key, Point at, double moment, Parameter<Integer> bars) {
        found.value(key + ".moment", Quantity.MOMENT, moment);
        found.check(key + ".flexure", at, sheet -> {
            double perWidth = bridge.allowed()
                    .steel(sheet, sheet.work(PER_WIDTH, Math.max(0, moment), bridge.webWidth()), 0, bridge.depth(), 0);
            return new Comparison(
                    found.value(key + ".steel", Quantity.STEEL_AREA, sheet.work(WHOLE, perWidth, bridge.webWidth())),
                    bridge.steel(bars),
                    Quantity.STEEL_AREA,
                    WorkingStress.CLAUSE);
        });
        found.check(
                "leastSteel",
                at,
                sheet -> new Comparison(
                        sheet.work(
                                WHOLE,
                                WorkingStress.leastSteel(
                                        sheet, bridge.inputs().get(ConcreteInputs.STEEL_YIELD), bridge.depth()),
                                bridge.webWidth()),
                        bridge.steel(bars),
                        Quantity.STEEL_AREA,
                        WorkingStress.CLAUSE));
    }

    private void shear(String key, Point at, double shear) {
        Bars stirrups = bridge.inputs().get(STIRRUPS);
        WorkingStress allowed = bridge.allowed();
        found.check(
                key + ".webShear",
                at,
                sheet -> allowed.webShear(
                        sheet, sheet.given("girder.shearAtD", V, shear) / bridge.webWidth(), bridge.depth()));
        found.check(
                key + ".shear",
                at,
                sheet -> new Comparison(
                        found.value(
                                key + ".stirrupShear",
                                Quantity.FORCE,
                                sheet.work(
                                        LEFT_OVER,
                                        sheet.given("girder.shearAtD", V, shear),
                                        bridge.webs(),
                                        allowed.allowedShear(sheet),
                                        bridge.barrel().wall(),
                                        bridge.depth())),
                        sheet.work(
                                CARRIED, stirrups.barArea(), allowed.steelStress(), bridge.depth(), stirrups.spacing()),
                        Quantity.FORCE,
                        WorkingStress.CLAUSE));
    }

    private void detailing(Point at) {
        Inputs inputs = bridge.inputs();
        Bars stirrups = inputs.get(STIRRUPS);
        found.check(
                "leastStirrups",
                at,
                sheet -> new Comparison(
                        sheet.work(LEAST_STIRRUPS, bridge.barrel().wall()),
                        2 * stirrups.area(),
                        Quantity.STEEL_PER_LENGTH,
                        WorkingStress.CLAUSE));
        found.check(
                "stirrupSpacing",
                at,
                sheet -> new Comparison(
                        stirrups.spacing(),
                        sheet.given(
                                "concrete.greatestSpacing", Symbol.thickness("s"), Math.min(0.6, bridge.depth() / 2)),
                        Quantity.THICKNESS,
                        Clause.recalled("ACI 318 11.5.4")));
        found.check(
                "barSpacing",
                at,
                sheet -> new Comparison(
                        sheet.given("concrete.leastSpacing", Symbol.thickness("s"), 2.5 * inputs.get(BAR)),
                        bridge.barrel().width() / (bridge.webs() * Math.max(inputs.get(TOP), inputs.get(BOTTOM))),
                        Quantity.THICKNESS,
                        Clause.recalled("5.10.3.1.1")));
    }
}
