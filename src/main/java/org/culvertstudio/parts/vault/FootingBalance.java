package org.culvertstudio.parts.vault;

import static org.culvertstudio.core.calc.equation.Symbol.force;
import static org.culvertstudio.core.calc.equation.Symbol.length;
import static org.culvertstudio.core.calc.equation.Symbol.moment;
import static org.culvertstudio.core.calc.equation.Symbol.pressure;
import static org.culvertstudio.core.calc.equation.Symbol.ratio;
import static org.culvertstudio.core.calc.equation.Symbol.stress;
import static org.culvertstudio.core.calc.equation.Symbol.thickness;
import static org.culvertstudio.core.calc.equation.Symbol.unitWeight;
import static org.culvertstudio.parts.vault.FootingInputs.BED;
import static org.culvertstudio.parts.vault.FootingInputs.OFFSET;
import static org.culvertstudio.parts.vault.FootingInputs.TIED;

import java.util.List;
import org.culvertstudio.core.calc.equation.Clause;
import org.culvertstudio.core.calc.equation.Equation;
import org.culvertstudio.core.calc.equation.Sheet;
import org.culvertstudio.core.calc.equation.Symbol;
import org.culvertstudio.core.calc.input.Inputs;
import org.culvertstudio.core.mechanics.BasePressure;
import org.culvertstudio.core.mechanics.frame.Forces;
import org.culvertstudio.core.mechanics.frame.Response;

/** The statics of a strip footing in one case. Distances are from the toe's edge; the pressures on top include its weight. */
record FootingBalance(StripFooting footing, BasePressure ground, double back, double overHeel, double overToe) {
    private static final double CONCRETE_WEIGHT = 24;

    static final Symbol V = force("V");
    static final Symbol B = length("B");
    static final Symbol E = length("e");
    private static final Symbol T = thickness("tf");
    private static final Symbol HEEL = force("Wh");
    private static final Symbol TOE = force("Wt");
    static final Symbol BACK = force("PH");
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
    /** A load with the factors on the footing's own loads. */
    record Case(FootingChecks.Load load, double concrete, double fill, double lateral, double coefficient) {}

    /** A tie takes the horizontal reaction at the footing's top. */
    static FootingBalance of(Sheet sheet, StripFooting footing, Case each) {
        Inputs inputs = footing.inputs();
        Response.Reaction reaction = each.load.reaction();
        RoadCase over = each.load.over();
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
        return new FootingBalance(
                footing,
                new BasePressure(width, vertical, width / 2 + eccentricity),
                back,
                own + each.fill * stress,
                own + each.fill * soil * inputs.get(BED));
    }

    /** In the heel and in the toe, so far from the wall's face. A positive moment stretches the underside. */
    List<Forces> cantilevers(double fromFace) {
        double heel = Math.max(0, footing.heel() - fromFace);
        double toe = Math.max(0, footing.toe() - fromFace);
        double cut = footing.width() - heel;
        double[] underHeel = ground.between(cut, footing.width());
        double[] underToe = ground.between(0, toe);
        return List.of(
                new Forces(
                        underHeel[0] * (underHeel[1] - cut) - overHeel * heel * heel / 2,
                        underHeel[0] - overHeel * heel,
                        0),
                new Forces(
                        underToe[0] * (toe - underToe[1]) - overToe * toe * toe / 2, underToe[0] - overToe * toe, 0));
    }

    double faceMoment() {
        return cantilevers(0).stream()
                .mapToDouble(it -> Math.abs(it.moment()))
                .max()
                .orElseThrow();
    }
}
