package org.culvertstudio.designs.siphon;

import static org.culvertstudio.designs.siphon.SiphonInputs.FILL;
import static org.culvertstudio.designs.siphon.SiphonInputs.FLOW;
import static org.culvertstudio.designs.siphon.SiphonInputs.IN;
import static org.culvertstudio.designs.siphon.SiphonInputs.LATERAL;
import static org.culvertstudio.designs.siphon.SiphonInputs.OUTSIDE_WATER;
import static org.culvertstudio.designs.siphon.SiphonInputs.SOIL;
import static org.culvertstudio.designs.siphon.SiphonInputs.STATION;
import static org.culvertstudio.designs.siphon.SiphonInputs.SURCHARGE;
import static org.culvertstudio.designs.siphon.SiphonInputs.barrel;
import static org.culvertstudio.designs.siphon.SiphonInputs.route;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.culvertstudio.core.calc.equation.Clause;
import org.culvertstudio.core.calc.equation.Equation;
import org.culvertstudio.core.calc.equation.Sheet;
import org.culvertstudio.core.calc.equation.Symbol;
import org.culvertstudio.core.calc.input.Inputs;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.drawing.Point;
import org.culvertstudio.core.mechanics.frame.Forces;
import org.culvertstudio.core.mechanics.ring.Ring;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.core.units.Unit;
import org.culvertstudio.parts.concrete.ConcreteInputs;
import org.culvertstudio.parts.siphon.BarrelSection;
import org.culvertstudio.parts.siphon.Route;

/** The cases that the barrel's section is analysed for, at one station. */
final class BarrelLoads {
    private static final Clause LOADS = Clause.source("Yathé III");
    private static final Symbol WATER = Symbol.unitWeight("γw");
    private static final Symbol CONCRETE = Symbol.unitWeight("γc");
    private static final Symbol T = Symbol.thickness("t");
    private static final Symbol H = Symbol.length("H");
    private static final Symbol W = Symbol.force("W");
    private static final Symbol B = Symbol.length("B");
    private static final Symbol P = Symbol.pressure("p");
    private static final Symbol V = Symbol.pressure("σv");
    private static final Symbol U = Symbol.pressure("u");
    private static final Equation HEAD = Equation.of(
            "siphon.head",
            LOADS,
            H,
            "max(0, zw - z - D)",
            Symbol.of("zw", Quantity.LEVEL),
            Symbol.of("z", Quantity.LEVEL),
            Symbol.length("D"));
    private static final Equation WEIGHT = Equation.of(
            "siphon.weight",
            Clause.STATICS,
            W,
            "γc*Ac + γw*Aw",
            CONCRETE,
            Symbol.of("Ac", Quantity.AREA),
            WATER,
            Symbol.of("Aw", Quantity.AREA));
    private static final Equation ROOF = Equation.of("siphon.onRoof", LOADS, P, "γw*H - γc*t", WATER, H, CONCRETE, T);
    private static final Equation FLOOR = Equation.of(
            "siphon.onFloor", LOADS, P, "γw*(H + D) + γc*t - W/B", WATER, H, Symbol.length("D"), CONCRETE, T, W, B);
    private static final Equation DOWN = Equation.of("siphon.fillOnRoof", LOADS, P, "σv + γc*t", V, CONCRETE, T);
    private static final Equation UP =
            Equation.of("siphon.groundOnFloor", LOADS, P, "max(σv + W/B, u) - γc*t", V, W, B, U, CONCRETE, T);
    private static final Equation SIDE =
            Equation.of("siphon.onSide", LOADS, P, "u + K*(σv - u)", U, Symbol.ratio("K"), V);

    final BarrelSection barrel;
    final Point station;
    final double head;
    final List<Case> cases = new ArrayList<>();

    private final Inputs inputs;
    private final Sheet sheet;
    private final BarrelFrame frame;

    /** {@code pressures} are those of a loaded cell. */
    record Case(String key, boolean full, BarrelFrame.Pressures pressures, List<List<BarrelFrame.Spot>> members) {
        Message label() {
            return Message.of("siphon.case." + key);
        }
    }

    /** The head is that of the canal's surface, as with the outlet shut. */
    BarrelLoads(Sheet sheet, Inputs inputs) {
        this.inputs = inputs;
        this.sheet = sheet;
        barrel = barrel(inputs);
        Route route = route(inputs);
        station = route.at(inputs.get(STATION).orElse(route.lowest().x()));
        frame = new BarrelFrame(barrel, reach());
        sheet.heading(Message.of("siphon.sectionAt", Quantity.LEVEL.of(station.x())));
        head = sheet.work(HEAD, inputs.get(IN.bed()) + IN.depth(inputs, inputs.get(FLOW)), station.y(), barrel.rise());
        if (barrel.round()) {
            cases.add(ring("full", true, false, 0));
            cases.add(ring("fullBuried", true, true, 0));
            cases.add(ring("empty", false, true, 0));
            cases.add(ring("flooded", false, true, inputs.get(OUTSIDE_WATER)));
            return;
        }
        sheet.heading(Message.of("siphon.case.full"));
        BarrelFrame.Pressures inside = inside();
        cases.add(new Case("full", true, inside, frame.solve(cell -> inside)));
        if (barrel.cells() > 1) {
            var idle = new BarrelFrame.Pressures(
                    -concrete() * barrel.wall(), inside.floor() - Unit.TONNE * (head + barrel.rise()), 0, 0);
            for (int full = 0; 2 * full < barrel.cells(); full++) {
                int chosen = full;
                cases.add(new Case("oneFull", true, inside, frame.solve(cell -> cell == chosen ? inside : idle)));
                if (barrel.cells() > 2) {
                    cases.add(new Case("oneEmpty", true, inside, frame.solve(cell -> cell == chosen ? idle : inside)));
                }
            }
            cases.add(new Case(
                    "alone",
                    true,
                    inside,
                    new BarrelFrame(
                                    new BarrelSection(
                                            false, 1, barrel.span(), barrel.rise(), barrel.haunch(), barrel.wall()),
                                    reach())
                            .solve(cell -> inside)));
        }
        cases.add(empty("empty", 0));
        cases.add(empty("flooded", inputs.get(OUTSIDE_WATER)));
    }

    /** Pressure inside pulls a member off its supports, so shear counts from the haunch's tip and not from d. */
    private double reach() {
        return Math.min(barrel.haunch(), barrel.wall() / 2 + Math.min(barrel.span(), barrel.rise()) / 8);
    }

    private double concrete() {
        return inputs.get(ConcreteInputs.CONCRETE_WEIGHT);
    }

    double weight(Sheet on, boolean full) {
        return on.work(
                WEIGHT, concrete(), barrel.concreteArea(), Unit.TONNE, full ? barrel.cells() * barrel.bore() : 0);
    }

    /** No fill helps to hold the pressure. */
    private BarrelFrame.Pressures inside() {
        return new BarrelFrame.Pressures(
                sheet.work(ROOF, Unit.TONNE, head, concrete(), barrel.wall()),
                sheet.work(
                        FLOOR,
                        Unit.TONNE,
                        head,
                        barrel.rise(),
                        concrete(),
                        barrel.wall(),
                        weight(sheet, true),
                        barrel.width()),
                Unit.TONNE * head,
                Unit.TONNE * (head + barrel.rise()));
    }

    /** The total vertical stress at a height above the barrel's underside. */
    private double vertical(double height, double water) {
        double ground = barrel.height() + inputs.get(FILL);
        return inputs.get(SURCHARGE) + inputs.get(SOIL) * (ground - height) + Unit.TONNE * Math.max(0, water - ground);
    }

    private double side(Sheet on, double height, double water) {
        return on.work(SIDE, Unit.TONNE * Math.max(0, water - height), inputs.get(LATERAL), vertical(height, water));
    }

    private Case empty(String key, double water) {
        sheet.heading(Message.of("siphon.case." + key));
        double above = vertical(barrel.height(), water);
        var outside = new BarrelFrame.Pressures(
                -sheet.work(DOWN, above, concrete(), barrel.wall()),
                -sheet.work(
                        UP, above, weight(sheet, false), barrel.width(), Unit.TONNE * water, concrete(), barrel.wall()),
                -side(sheet, barrel.height() - barrel.wall() / 2, water),
                -side(sheet, barrel.wall() / 2, water));
        return new Case(key, false, outside, frame.solve(cell -> outside));
    }

    /** One pipe, bedded over 90°. */
    private Case ring(String key, boolean full, boolean buried, double water) {
        sheet.heading(Message.of("siphon.case." + key));
        double outer = barrel.height();
        double radius = (barrel.span() + barrel.wall()) / 2;
        double above = buried ? sheet.given("siphon.fillOnRoof", V, vertical(0.89 * outer, water)) : 0;
        double beside = buried ? side(sheet, outer / 2, water) : 0;
        double pressure = full ? sheet.given("siphon.onRoof", P, Unit.TONNE * head) : 0;
        var ring = new Ring(radius)
                .ownWeight(weight(Sheet.NONE, false) / barrel.cells())
                .onTop(above * outer, x -> 1)
                .onSides(beside * outer, y -> 1);
        List<Forces> forces =
                (full ? ring.full(Unit.TONNE, barrel.span() / 2) : ring).supportedBy(x -> x < Math.sqrt(0.125) ? 1 : 0);
        var centre = new Point(barrel.axis(barrel.cells() - 1), barrel.rise() / 2);
        List<BarrelFrame.Spot> spots = IntStream.rangeClosed(0, Ring.SEGMENTS)
                .mapToObj(i -> {
                    var inward = new Point(-Math.sin(Ring.angle(i)), Math.cos(Ring.angle(i)));
                    return new BarrelFrame.Spot(
                            "ring",
                            centre.plus(inward, -radius),
                            inward,
                            forces.get(i).plus(1, new Forces(0, 0, -pressure * barrel.span() / 2)),
                            true);
                })
                .toList();
        double bottom = full ? pressure + Unit.TONNE * barrel.rise() : 0;
        return new Case(
                key,
                full,
                new BarrelFrame.Pressures(pressure - above, bottom - above, pressure - beside, bottom - beside),
                List.of(spots));
    }
}
