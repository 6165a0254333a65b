package org.culvertstudio.designs.dropinlet;

import static org.culvertstudio.core.calc.equation.Symbol.force;
import static org.culvertstudio.core.calc.equation.Symbol.moment;
import static org.culvertstudio.core.calc.equation.Symbol.ratio;
import static org.culvertstudio.core.calc.equation.Symbol.steel;
import static org.culvertstudio.core.calc.equation.Symbol.stress;
import static org.culvertstudio.core.calc.equation.Symbol.thickness;
import static org.culvertstudio.designs.dropinlet.DropInlet.BASE;
import static org.culvertstudio.designs.dropinlet.DropInlet.HORIZONTAL;
import static org.culvertstudio.designs.dropinlet.DropInlet.INSIDE_COVER;
import static org.culvertstudio.designs.dropinlet.DropInlet.LAYERS;
import static org.culvertstudio.designs.dropinlet.DropInlet.VERTICAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.culvertstudio.core.calc.check.Check;
import org.culvertstudio.core.calc.check.Comparison;
import org.culvertstudio.core.calc.equation.Clause;
import org.culvertstudio.core.calc.equation.Equation;
import org.culvertstudio.core.calc.equation.Sheet;
import org.culvertstudio.core.calc.equation.Symbol;
import org.culvertstudio.core.calc.input.Bars;
import org.culvertstudio.core.calc.input.Parameter;
import org.culvertstudio.core.calc.text.Keys;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.codes.concrete.BarSpacing;
import org.culvertstudio.core.codes.concrete.ConcreteCover;
import org.culvertstudio.core.codes.concrete.ConcreteRules;
import org.culvertstudio.core.codes.concrete.Shear;
import org.culvertstudio.core.codes.concrete.StripData;
import org.culvertstudio.core.codes.wall.WallSection;
import org.culvertstudio.core.drawing.Point;
import org.culvertstudio.core.kind.Findings;
import org.culvertstudio.core.mechanics.Strip;
import org.culvertstudio.core.mechanics.frame.Forces;
import org.culvertstudio.core.mechanics.plate.Panel;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.parts.concrete.Face;

/** The checks of one set of bars, by ACI 318, wherever it is worst loaded. */
record InletChecks(
        DropInlet inlet,
        Map<InletModel.Loading, double[]> solutions,
        String key,
        Parameter<Bars> bars,
        List<Span> spans) {
    private static final int SAMPLES = 10;

    private static final Equation WITH_TWIST = Equation.of(
            "drop.withTwist",
            Clause.recalled("Wood-Armer"),
            Symbol.moment("Mu"),
            "max(0, m + abs(mxy))",
            Symbol.moment("m"),
            Symbol.moment("mxy"));
    private static final Equation LEAST = Equation.of(
            "concrete.leastArea",
            Clause.source("ACI 318 10.5.1"),
            steel("Amin"),
            "max(3*sqrt(f′c), 200)/fy*d",
            stress("f′c").in("psi"),
            stress("fy").in("psi"),
            thickness("d"));
    private static final Equation TEMPERATURE = Equation.of(
            "concrete.temperatureArea",
            Clause.source("ACI 318 14.3"),
            steel("Ast"),
            "ρ*h/n",
            ratio("ρ"),
            thickness("h"),
            ratio("n"));

    /** One way across one panel. */
    record Span(Panel panel, boolean alongX) {}

    private record Spot(InletModel.Loading loading, Span span, double x, double y, Panel.Bending bending) {
        double moment(Face face) {
            return (face == Face.INSIDE ? 1 : -1) * (span.alongX ? bending.alongX() : bending.alongY());
        }

        double design(Face face) {
            return moment(face) + Math.abs(bending.twist());
        }
    }

    /** A grid from some way beyond the supports' faces, in the direction of each span. */
    private List<Spot> spots(double beyond) {
        var spots = new ArrayList<Spot>();
        double face = inlet.thickness() / 2;
        solutions.forEach((loading, moved) -> {
            for (Span span : spans) {
                Panel panel = span.panel;
                double left = Math.min(face + (span.alongX ? beyond : 0), panel.width());
                double bottom = Math.min(face + (span.alongX ? 0 : beyond), panel.height());
                for (int i = 0; i <= SAMPLES / 2; i++) {
                    for (int j = 0; j <= SAMPLES; j++) {
                        double x = left + (panel.width() - left) * 2 * i / SAMPLES;
                        double y = bottom + (panel.height() - bottom) * j / SAMPLES;
                        spots.add(new Spot(loading, span, x, y, panel.bending(moved, x, y)));
                    }
                }
            }
        });
        return spots;
    }

    void addTo(Findings found) {
        List<Spot> spots = spots(0);
        for (Face face : Face.values()) {
            Strip strip = inlet.strip(bars, face);
            Spot worst = Collections.max(spots, Comparator.comparingDouble(it -> it.design(face)));
            found.value(
                    key + "." + Keys.of(face) + ".moment", Quantity.MOMENT_PER_LENGTH, Math.max(0, worst.design(face)));
            check(found, "flexure", worst, sheet -> {
                sheet.heading(face.label());
                double moment = sheet.work(WITH_TWIST, worst.moment(face), worst.bending.twist());
                StripData.write(sheet, strip);
                return WallSection.flexure(sheet, strip, moment);
            });
        }
        shear(found);
        found.under(Message.of("common.noCase"));
        Strip strip = inlet.strip(bars, Face.OUTSIDE);
        double deepest = Math.max(strip.depth(), strip.flipped().depth());
        Point middle = place(spots.get(SAMPLES / 2));
        found.value(
                key + ".leastSteel",
                Quantity.STEEL_PER_LENGTH,
                LEAST.value(strip.concreteStrength(), strip.steelYield(), strip.depth()));
        found.check(
                key + ".leastSteel",
                middle,
                sheet -> new Comparison(
                        sheet.work(
                                LEAST,
                                strip.concreteStrength(),
                                strip.steelYield(),
                                inlet.isDouble() ? deepest : strip.depth()),
                        strip.bars().area(),
                        Quantity.STEEL_PER_LENGTH,
                        LEAST.clause()));
        found.check(
                key + ".temperatureSteel",
                middle,
                sheet -> new Comparison(
                        sheet.work(
                                TEMPERATURE,
                                bars.equals(VERTICAL) ? 0.0015 : 0.0025,
                                strip.thickness(),
                                inlet.inputs().get(LAYERS)),
                        strip.bars().area(),
                        Quantity.STEEL_PER_LENGTH,
                        TEMPERATURE.clause()));
        found.check(
                key + ".barSpacing",
                middle,
                sheet -> BarSpacing.check(sheet, strip.bars(), false, strip.thickness(), ConcreteRules.ACI));
    }

    private void shear(Findings found) {
        Strip outside = inlet.strip(bars, Face.OUTSIDE);
        List<Spot> spots = spots(Math.min(outside.depth(), outside.flipped().depth()));
        ToDoubleFunction<Spot> shear = it -> Math.abs(
                it.span.panel.shear(Objects.requireNonNull(solutions.get(it.loading)), it.x, it.y, it.span.alongX));
        Function<Spot, Strip> stretched = it -> it.moment(Face.OUTSIDE) >= 0 ? outside : outside.flipped();
        double[] ratios = spots.stream()
                .mapToDouble(it -> shear.applyAsDouble(it) / stretched.apply(it).depth())
                .toArray();
        Spot worst = spots.get(IntStream.range(0, ratios.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> ratios[i]))
                .orElseThrow());
        check(found, "shear", worst, sheet -> {
            double force = sheet.given(
                    "drop.shearAtD",
                    force("Vu"),
                    found.value(key + ".shear", Quantity.FORCE_PER_LENGTH, shear.applyAsDouble(worst)));
            StripData.write(sheet, stretched.apply(worst));
            return Shear.check(
                    sheet,
                    stretched.apply(worst),
                    ConcreteRules.ACI,
                    Shear.Situation.ORDINARY,
                    new Forces(0, force, 0));
        });
    }

    private void check(Findings found, String limitState, Spot spot, Function<Sheet, Comparison> rule) {
        found.under(spot.loading.label());
        Message where = Message.of(
                bars.equals(BASE) ? "drop.onBase" : "drop.onWall",
                Quantity.LENGTH.of(spot.x),
                Quantity.LENGTH.of(spot.y));
        Check check = found.worked(key + "." + limitState, place(spot), sheet -> {
                    sheet.note("common.joined", spot.loading.label(), where);
                    return rule.apply(sheet);
                })
                .at(where);
        found.add(Double.isNaN(spot.bending.deflection()) ? check.doubted(Message.of("drop.unsettled")) : check);
    }

    private Point place(Spot spot) {
        double half = inlet.thickness() / 2;
        return bars.equals(BASE) ? new Point(half + spot.x, half) : new Point(half, half + spot.y);
    }

    static Comparison cover(Sheet sheet, DropInlet inlet) {
        Comparison ground = ConcreteCover.check(
                sheet, inlet.strip(HORIZONTAL, Face.OUTSIDE), ConcreteCover.Exposure.GROUND, ConcreteRules.ACI);
        Strip base = inlet.strip(BASE, Face.INSIDE);
        Strip wall = inlet.strip(VERTICAL, Face.INSIDE);
        double inside = inlet.isDouble()
                ? INSIDE_COVER
                : Math.min(wall.cover(), base.cover() - base.bars().diameter());
        return ground.orWorse(new Comparison(
                INSIDE_COVER,
                sheet.given("drop.insideCover", thickness("ci"), inside),
                Quantity.THICKNESS,
                ground.clause()));
    }
}
