package org.culvertstudio.parts.vault;

import static org.culvertstudio.core.calc.equation.Symbol.force;
import static org.culvertstudio.core.calc.equation.Symbol.length;
import static org.culvertstudio.core.calc.equation.Symbol.moment;
import static org.culvertstudio.core.calc.equation.Symbol.pressure;
import static org.culvertstudio.core.calc.equation.Symbol.ratio;
import static org.culvertstudio.core.calc.equation.Symbol.stress;
import static org.culvertstudio.core.calc.equation.Symbol.thickness;
import static org.culvertstudio.core.calc.equation.Symbol.unitWeight;
import static org.culvertstudio.parts.vault.FootingInputs.BEARING;
import static org.culvertstudio.parts.vault.FootingInputs.BED;
import static org.culvertstudio.parts.vault.FootingInputs.FRICTION;
import static org.culvertstudio.parts.vault.FootingInputs.LENGTHWISE;
import static org.culvertstudio.parts.vault.FootingInputs.OFFSET;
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

/** A rigid strip footing under a wall's reactions, the fill on its heel and the stream bed on its toe. */
public final class FootingChecks {
    private static final double CONCRETE_WEIGHT = 24;

    /** On the footing's back: at rest where that is harmful, and half of it where it helps (3.11.7). */
    private static final double AT_REST = 0.5;

    private static final Clause GROUND = Clause.recalled("10.6.3");
    private static final Symbol V = force("V");
    private static final Symbol B = length("B");
    private static final Symbol E = length("e");
    private static final Symbol T = thickness("tf");
    private static final Symbol HEEL = force("Wh");
    private static final Symbol TOE = force("Wt");
    private static final Symbol BACK = force("PH");
    private static final Equation ON_HEEL =
            Equation.of("vault.onHeel", Clause.STATICS, HEEL, "γ*σv*Lh", ratio("γ"), pressure("σv"), length("Lh"));
    private static final Equation ON_TOE = Equation.of(
            "vault.onToe", Clause.STATICS, TOE, "γ*γs*hb*Lt", ratio("γ"), unitWeight("γs"), length("hb"), length("Lt"));
    private static final Equation ON_BACK =
            Equation.of("vault.onBack", Clause.STATICS, BACK, "γ*k*σv*tf", ratio("γ"), ratio("k"), pressure("σv"), T);
    private static final Equation VERTICAL = Equation.of(
            "vault.onGround",
            Clause.STATICS,
            V,
            "RV + Wh + Wt + γ*γc*B*tf",
            force("RV"),
            HEEL,
            TOE,
            ratio("γ"),
            unitWeight("γc"),
            B,
            T);
    private static final Equation TIPPING = Equation.of(
            "vault.tipping",
            Clause.STATICS,
            moment("M1"),
            "Mf + RH*tf - PH*tf/2 - RV*a",
            moment("Mf"),
            force("RH"),
            T,
            BACK,
            force("RV"),
            length("a"));
    private static final Equation OF_FILL = Equation.of(
            "vault.fillMoment",
            Clause.STATICS,
            moment("M2"),
            "Wh*(B - Lh)/2 - Wt*(B - Lt)/2",
            HEEL,
            B,
            length("Lh"),
            TOE,
            length("Lt"));
    private static final Equation ECCENTRICITY =
            Equation.of("vault.eccentricity", Clause.STATICS, E, "(M1 + M2)/V", moment("M1"), moment("M2"), V);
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

    /** A load with the factors on the footing's own loads. */
    private record Case(Load load, double concrete, double fill, double lateral, double coefficient) {}

    /** Distances are from the toe's edge, and the pressures on top include the footing's weight. */
    private record Balance(BasePressure ground, double back, double overHeel, double overToe) {}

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
                (sheet, each) -> checks.eccentricity(sheet, checks.balance(sheet, each)));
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
        found.under(governing.load.name);
        found.check(key, footing.bounds().centre(), sheet -> {
            governing.load.explain.accept(sheet);
            return rule.apply(sheet, governing);
        });
    }

    /** A tie takes the horizontal reaction at the footing's top. */
    private Balance balance(Sheet sheet, Case each) {
        Response.Reaction reaction = each.load.reaction;
        RoadCase over = each.load.over;
        double stress = over.stress(footing.shell().outer().crown().y());
        double soil = over.road().overburden().soilWeight();
        double width = footing.width();
        double thickness = footing.thickness();
        double heel = sheet.work(ON_HEEL, each.fill, stress, footing.heel());
        double toe = sheet.work(ON_TOE, each.fill, soil, inputs.get(BED), footing.toe());
        double back = sheet.work(ON_BACK, each.lateral, each.coefficient, stress, thickness);
        double vertical =
                sheet.work(VERTICAL, reaction.downward(), heel, toe, each.concrete, CONCRETE_WEIGHT, width, thickness);
        double outward = inputs.get(TIED) ? back : reaction.outward();
        double eccentricity = sheet.work(
                ECCENTRICITY,
                sheet.work(
                        TIPPING, reaction.moment(), outward, thickness, back, reaction.downward(), inputs.get(OFFSET)),
                sheet.work(OF_FILL, heel, width, footing.heel(), toe, footing.toe()),
                vertical);
        double own = each.concrete * CONCRETE_WEIGHT * thickness;
        return new Balance(
                new BasePressure(width, vertical, width / 2 + eccentricity),
                back,
                own + each.fill * stress,
                own + each.fill * soil * inputs.get(BED));
    }

    private Comparison eccentricity(Sheet sheet, Balance balance) {
        double allowed = sheet.work(GREATEST_OFFSET, footing.width());
        return new Comparison(
                Math.abs(balance.ground.eccentricity()),
                balance.ground.force() > 0 ? allowed : -1,
                Quantity.LENGTH,
                GROUND);
    }

    private Comparison bearing(Sheet sheet, Case each) {
        Balance balance = balance(sheet, each);
        BasePressure ground = balance.ground;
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
        Balance balance = balance(sheet, each);
        return new Comparison(
                sheet.work(PUSH, each.load.reaction.outward(), balance.back),
                sheet.work(GRIP, inputs.get(FRICTION), balance.ground.force()),
                Quantity.FORCE_PER_LENGTH,
                GROUND);
    }

    /** In the heel and in the toe, so far from the wall's face. A positive moment stretches the underside. */
    private List<Forces> cantilevers(Balance balance, double fromFace) {
        double heel = Math.max(0, footing.heel() - fromFace);
        double toe = Math.max(0, footing.toe() - fromFace);
        double cut = footing.width() - heel;
        double[] underHeel = balance.ground.between(cut, footing.width());
        double[] underToe = balance.ground.between(0, toe);
        return List.of(
                new Forces(
                        underHeel[0] * (underHeel[1] - cut) - balance.overHeel * heel * heel / 2,
                        underHeel[0] - balance.overHeel * heel,
                        0),
                new Forces(
                        underToe[0] * (toe - underToe[1]) - balance.overToe * toe * toe / 2,
                        underToe[0] - balance.overToe * toe,
                        0));
    }

    private double faceMoment(Balance balance) {
        return cantilevers(balance, 0).stream()
                .mapToDouble(it -> Math.abs(it.moment()))
                .max()
                .orElseThrow();
    }

    private void sections(List<Case> factored) {
        Strip strip = footing.strip();
        var flexure = new Flexure(strip, rules);
        double resistance = flexure.resistance(Sheet.NONE, 0);
        worst("footing.flexure", factored, (sheet, each) -> {
            Balance balance = balance(sheet, each);
            if (!balance.ground.stands()) {
                return overturned(sheet);
            }
            double moment = sheet.given("vault.footingMoment", Symbol.moment("Mu"), faceMoment(balance));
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
                .mapToDouble(it -> faceMoment(balance(Sheet.NONE, it)))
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
        Balance balance = balance(sheet, each);
        if (!balance.ground.stands()) {
            return overturned(sheet);
        }
        Function<Forces, Double> ratio =
                it -> Shear.check(Sheet.NONE, footing.strip(), rules, Shear.Situation.ORDINARY, it)
                        .ratio();
        Forces worst = Stream.concat(
                        cantilevers(balance, Shear.reach(footing.strip(), rules)).stream(),
                        cantilevers(balance, 0).stream().filter(it -> it.shear() < 0))
                .max(Comparator.comparing(ratio))
                .orElseThrow();
        sheet.given("vault.footingShear", force("Vu"), Math.abs(worst.shear()));
        StripData.write(sheet, footing.strip());
        return Shear.check(sheet, footing.strip(), rules, Shear.Situation.ORDINARY, worst);
    }
}
