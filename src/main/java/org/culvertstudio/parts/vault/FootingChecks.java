package org.culvertstudio.parts.vault;

import static org.culvertstudio.core.calc.equation.Symbol.force;
import static org.culvertstudio.core.calc.equation.Symbol.length;
import static org.culvertstudio.core.calc.equation.Symbol.moment;
import static org.culvertstudio.core.calc.equation.Symbol.pressure;
import static org.culvertstudio.core.calc.equation.Symbol.ratio;
import static org.culvertstudio.parts.vault.FootingBalance.B;
import static org.culvertstudio.parts.vault.FootingBalance.BACK;
import static org.culvertstudio.parts.vault.FootingBalance.E;
import static org.culvertstudio.parts.vault.FootingBalance.V;
import static org.culvertstudio.parts.vault.FootingInputs.BEARING;
import static org.culvertstudio.parts.vault.FootingInputs.BED;
import static org.culvertstudio.parts.vault.FootingInputs.FRICTION;
import static org.culvertstudio.parts.vault.FootingInputs.LENGTHWISE;
import static org.culvertstudio.parts.vault.FootingInputs.SCOUR;
import static org.culvertstudio.parts.vault.FootingInputs.TIED;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.culvertstudio.core.calc.check.Comparison;
import org.culvertstudio.core.calc.equation.Clause;
import org.culvertstudio.core.calc.equation.Equation;
import org.culvertstudio.core.calc.equation.Sheet;
import org.culvertstudio.core.calc.equation.Symbol;
import org.culvertstudio.core.calc.input.Bars;
import org.culvertstudio.core.calc.input.Inputs;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.codes.concrete.BarSpacing;
import org.culvertstudio.core.codes.concrete.ConcreteRules;
import org.culvertstudio.core.codes.concrete.Flexure;
import org.culvertstudio.core.codes.concrete.LeastSteel;
import org.culvertstudio.core.codes.concrete.SecondarySteel;
import org.culvertstudio.core.codes.concrete.Shear;
import org.culvertstudio.core.codes.concrete.StripData;
import org.culvertstudio.core.codes.loads.LoadFactor;
import org.culvertstudio.core.codes.loads.LoadGroup;
import org.culvertstudio.core.drawing.Point;
import org.culvertstudio.core.kind.Findings;
import org.culvertstudio.core.mechanics.BasePressure;
import org.culvertstudio.core.mechanics.Strip;
import org.culvertstudio.core.mechanics.frame.Forces;
import org.culvertstudio.core.mechanics.frame.Response;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.parts.concrete.ConcreteInputs;
import org.culvertstudio.parts.road.RoadInputs;
import org.culvertstudio.parts.vault.FootingBalance.Case;

/** A rigid strip footing under a wall's reactions, the fill on its heel and the stream bed on its toe. */
public final class FootingChecks {
    /** On the footing's back: at rest where that is harmful, and half of it where it helps (3.11.7). */
    private static final double AT_REST = 0.5;

    private static final Clause GROUND = Clause.recalled("10.6.3");
    private static final Equation TRAPEZOID =
            Equation.of("vault.greatestPressure", Clause.STATICS, pressure("q"), "V/B*(1 + 6*abs(e)/B)", V, B, E);
    private static final Equation TRIANGLE =
            Equation.of("vault.greatestPressure", Clause.STATICS, pressure("q"), "2*V/(3*(B/2 - abs(e)))", V, B, E);
    private static final Equation PUSH =
            Equation.of("vault.push", Clause.STATICS, force("H"), "abs(RH - PH)", force("RH"), BACK);
    private static final Equation GRIP = Equation.of("vault.grip", GROUND, force("Rτ"), "0.80*μ*V", ratio("μ"), V);
    private static final Equation GREATEST_OFFSET = Equation.of("vault.greatest", GROUND, length("emax"), "B/3", B);

    private final StripFooting footing;
    private final Inputs inputs;
    private final ConcreteRules rules;
    private final Findings found;

    /**
     * What a wall puts on its footing.
     *
     * @param explain shows where the reaction comes from
     */
    public record Load(Message name, RoadCase over, Response.Reaction reaction, Consumer<Sheet> explain) {
        public static Load of(RoadCase over, LoadSum combination) {
            return new Load(
                    combination.name(), over, combination.reaction(), sheet -> sheet.add(combination.reactionTable()));
        }
    }

    private FootingChecks(StripFooting footing, Findings found) {
        this.footing = footing;
        this.found = found;
        inputs = footing.inputs();
        rules = ConcreteInputs.rules(Inputs.DEFAULTS.with(RoadInputs.CODE, inputs.get(RoadInputs.CODE)));
    }

    /** The first service load is the one that the values report. */
    public static void add(Findings found, StripFooting footing, List<Load> service, List<Load> strength) {
        Response.Reaction shown = service.get(0).reaction;
        found.value("footing.vertical", Quantity.FORCE_PER_LENGTH, shown.downward());
        found.value("footing.horizontal", Quantity.FORCE_PER_LENGTH, shown.outward());
        var checks = new FootingChecks(footing, found);
        List<Case> factored = strength.stream()
                .flatMap(load -> Stream.of(true, false).flatMap(heavy -> {
                    LoadGroup factors = load.over.factors();
                    double concrete = factors.concrete().of(heavy);
                    double fill = LoadFactor.EV_FRAME
                            .modified(factors.earthModifier())
                            .of(heavy);
                    return Stream.of(
                            new Case(load, concrete, fill, factors.lateral().greatest(), AT_REST),
                            new Case(load, concrete, fill, 1, AT_REST / 2));
                }))
                .toList();
        checks.worst(
                "footing.bearing",
                service.stream()
                        .flatMap(it -> Stream.of(new Case(it, 1, 1, 1, AT_REST), new Case(it, 1, 1, 1, AT_REST / 2)))
                        .toList(),
                checks::bearing);
        checks.worst(
                "footing.eccentricity",
                factored,
                (sheet, each) -> checks.eccentricity(sheet, FootingBalance.of(sheet, footing, each)));
        if (footing.inputs().get(TIED)) {
            found.warn(
                    TIED,
                    "vault.tieNotDesigned",
                    Quantity.FORCE_PER_LENGTH.of(strength.stream()
                            .mapToDouble(it -> Math.abs(it.reaction.outward()))
                            .max()
                            .orElseThrow()));
        } else {
            checks.worst("footing.sliding", factored, checks::sliding);
        }
        checks.sections(factored);
    }

    private void worst(String key, List<Case> cases, BiFunction<Sheet, Case, Comparison> rule) {
        Case worst = cases.get(0);
        double greatest = -1;
        for (Case each : cases) {
            double ratio = rule.apply(Sheet.NONE, each).ratio();
            if (Double.compare(ratio, greatest + 1e-9) > 0) {
                worst = each;
                greatest = ratio;
            }
        }
        Case governing = worst;
        found.under(governing.load().name);
        found.check(key, footing.bounds().centre(), sheet -> {
            governing.load().explain.accept(sheet);
            return rule.apply(sheet, governing);
        });
    }

    private Comparison eccentricity(Sheet sheet, FootingBalance balance) {
        double allowed = sheet.work(GREATEST_OFFSET, footing.width());
        return new Comparison(
                Math.abs(balance.ground().eccentricity()),
                balance.ground().force() > 0 ? allowed : -1,
                Quantity.LENGTH,
                GROUND);
    }

    private Comparison bearing(Sheet sheet, Case each) {
        FootingBalance balance = FootingBalance.of(sheet, footing, each);
        BasePressure ground = balance.ground();
        if (!ground.stands()) {
            return overturned(sheet);
        }
        return new Comparison(
                sheet.work(
                        ground.lifts() ? TRIANGLE : TRAPEZOID, ground.force(), footing.width(), -ground.eccentricity()),
                sheet.given("vault.allowableBearing", pressure("qa"), inputs.get(BEARING)),
                Quantity.PRESSURE,
                Clause.source("12.6.3.1"));
    }

    private static Comparison overturned(Sheet sheet) {
        sheet.note("vault.overturned");
        return new Comparison(1, 0, Quantity.RATIO, GROUND);
    }

    private Comparison sliding(Sheet sheet, Case each) {
        FootingBalance balance = FootingBalance.of(sheet, footing, each);
        return new Comparison(
                sheet.work(PUSH, each.load().reaction.outward(), balance.back()),
                sheet.work(GRIP, inputs.get(FRICTION), balance.ground().force()),
                Quantity.FORCE_PER_LENGTH,
                GROUND);
    }

    private void sections(List<Case> factored) {
        Strip strip = footing.strip();
        var flexure = new Flexure(strip, rules);
        double resistance = flexure.resistance(Sheet.NONE, 0);
        worst("footing.flexure", factored, (sheet, each) -> {
            FootingBalance balance = FootingBalance.of(sheet, footing, each);
            if (!balance.ground().stands()) {
                return overturned(sheet);
            }
            double moment = sheet.given("vault.footingMoment", Symbol.moment("Mu"), balance.faceMoment());
            StripData.write(sheet, strip);
            return new Comparison(
                    moment,
                    sheet.equals(Sheet.NONE) ? resistance : flexure.resistance(sheet, 0),
                    Quantity.MOMENT_PER_LENGTH,
                    flexure.clause());
        });
        worst("footing.shear", factored, this::shear);
        found.under(Message.of("common.noCase"));
        Point at = footing.bounds().centre();
        double greatest = factored.stream()
                .mapToDouble(it -> FootingBalance.of(Sheet.NONE, footing, it).faceMoment())
                .max()
                .orElseThrow();
        found.check("footing.leastSteel", at, sheet -> LeastSteel.check(sheet, strip, rules, greatest));
        Bars lightest = inputs.get(LENGTHWISE).area() < strip.bars().area() ? inputs.get(LENGTHWISE) : strip.bars();
        found.check(
                "footing.temperatureSteel",
                at,
                sheet -> SecondarySteel.temperature(sheet, strip, rules, footing.width(), lightest));
        found.check(
                "footing.barSpacing",
                at,
                sheet -> BarSpacing.check(sheet, strip.bars(), true, strip.thickness(), rules)
                        .orWorse(BarSpacing.check(sheet, inputs.get(LENGTHWISE), false, strip.thickness(), rules)));
        new Limits(found, at, Clause.source("12.6.5"))
                .atLeast("footing.scour", length("Df"), inputs.get(BED) + footing.thickness(), inputs.get(SCOUR) + 0.6);
    }

    /** A cantilever that the ground pushes up is checked at dv from the wall; one that hangs from it, at its face. */
    private Comparison shear(Sheet sheet, Case each) {
        FootingBalance balance = FootingBalance.of(sheet, footing, each);
        if (!balance.ground().stands()) {
            return overturned(sheet);
        }
        Function<Forces, Double> ratio =
                it -> Shear.check(Sheet.NONE, footing.strip(), rules, Shear.Situation.ORDINARY, it)
                        .ratio();
        Forces worst = Stream.concat(
                        balance.cantilevers(Shear.reach(footing.strip(), rules)).stream(),
                        balance.cantilevers(0).stream().filter(it -> it.shear() < 0))
                .max(Comparator.comparing(ratio))
                .orElseThrow();
        sheet.given("vault.footingShear", force("Vu"), Math.abs(worst.shear()));
        StripData.write(sheet, footing.strip());
        return Shear.check(sheet, footing.strip(), rules, Shear.Situation.ORDINARY, worst);
    }
}
