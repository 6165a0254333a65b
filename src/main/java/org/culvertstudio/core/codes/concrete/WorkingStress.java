package org.culvertstudio.core.codes.concrete;

import static org.culvertstudio.core.calc.equation.Symbol.force;
import static org.culvertstudio.core.calc.equation.Symbol.moment;
import static org.culvertstudio.core.calc.equation.Symbol.ratio;
import static org.culvertstudio.core.calc.equation.Symbol.stress;
import static org.culvertstudio.core.calc.equation.Symbol.thickness;

import org.culvertstudio.core.calc.check.Comparison;
import org.culvertstudio.core.calc.equation.Clause;
import org.culvertstudio.core.calc.equation.Equation;
import org.culvertstudio.core.calc.equation.Sheet;
import org.culvertstudio.core.calc.equation.Symbol;
import org.culvertstudio.core.calc.input.Bars;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.core.units.Unit;

/** Working-stress design by ACI 318, in the kgf form that the siphon thesis uses. Loads are unfactored. */
public record WorkingStress(double concreteStrength, double steelStress) {
    public static final double KGF_CM2 = 10 * Unit.TONNE;
    public static final Clause CLAUSE = Clause.source("ACI 318, WSD");

    private static final Symbol FC = stress("f′c");
    private static final Symbol FC_KGF = FC.in("kgf/cm²");
    private static final Symbol FS = stress("fs");
    private static final Symbol D = thickness("d");
    private static final Symbol J = ratio("j");
    private static final Symbol K = ratio("k");
    private static final Symbol VC = stress("vc").in("kgf/cm²");

    private static final Equation MODULUS =
            Equation.of("wsd.modulus", CLAUSE, stress("Ec").in("kgf/cm²"), "14000*sqrt(f′c)", FC_KGF);
    private static final Equation AXIS =
            Equation.of("wsd.axis", CLAUSE, K, "1/(1 + fs/(n*0.45*f′c))", FS, ratio("n"), FC);
    private static final Equation ARM = Equation.of("wsd.arm", CLAUSE, J, "1 - k/3", K);
    private static final Equation RESISTANCE =
            Equation.of("wsd.resistance", CLAUSE, moment("Mc"), "0.45*f′c*k*j*d^2/2", FC, K, J, D);
    private static final Equation ABOUT_BARS = Equation.of(
            "wsd.aboutBars",
            Clause.STATICS,
            moment("Ms"),
            "M + N*(d - h/2)",
            moment("M"),
            force("N"),
            D,
            thickness("h"));
    private static final Equation STEEL = Equation.of(
            "wsd.steel", CLAUSE, Symbol.steel("As"), "max(0, Ms/(j*d) - N)/fs", moment("Ms"), J, D, force("N"), FS);
    private static final Equation ALL_TENSION = Equation.of(
            "wsd.allTension",
            Clause.STATICS,
            Symbol.steel("As"),
            "max(0, Ms/(d - d′) - N)/fs",
            moment("Ms"),
            D,
            thickness("d′"),
            force("N"),
            FS);
    private static final Equation LEAST = Equation.of(
            "concrete.leastArea",
            CLAUSE,
            Symbol.steel("Amin"),
            "14/fy*d",
            stress("fy").in("kgf/cm²"),
            D);
    private static final Equation TEMPERATURE =
            Equation.of("wsd.temperature", CLAUSE, Symbol.steel("Ast"), "0.0018*d", D);
    private static final Equation SHEAR = Equation.of("wsd.shear", CLAUSE, stress("v"), "V/d", force("V"), D);
    private static final Equation BEAM_SHEAR = Equation.of("wsd.allowedShear", CLAUSE, VC, "0.29*sqrt(f′c)", FC_KGF);
    private static final Equation IN_TENSION = Equation.of(
            "concrete.shearUnderTension",
            Clause.recalled("ACI 318-77 B.7.4"),
            stress("vc"),
            "vc*max(0, 1 + 0.004*σ)",
            stress("vc"),
            stress("σ").in("psi"));
    private static final Equation MOST_SHEAR = Equation.of("wsd.mostShear", CLAUSE, VC, "1.32*sqrt(f′c)", FC_KGF);
    private static final Equation PUNCHING = Equation.of(
            "wsd.allowedPunching",
            Clause.recalled("ACI 318-77 B.7.7"),
            VC,
            "min(0.53, 0.265*(1 + 2/βc))*sqrt(f′c)",
            ratio("βc"),
            FC_KGF);
    private static final Equation BOND = Equation.of(
            "wsd.bond", CLAUSE, stress("u"), "V*s/(π*db*j*d)", force("V"), thickness("s"), thickness("db"), J, D);
    private static final Equation ALLOWED_BOND = Equation.of(
            "wsd.allowedBond",
            CLAUSE,
            stress("ua").in("kgf/cm²"),
            "min(3.2*sqrt(f′c)/db, 35)",
            FC_KGF,
            thickness("db").in("cm"));
    private static final Equation TOP_BOND = Equation.of(
            "wsd.allowedTopBond",
            CLAUSE,
            stress("ua").in("kgf/cm²"),
            "min(2.3*sqrt(f′c)/db, 25)",
            FC_KGF,
            thickness("db").in("cm"));

    /** With the steel at half its yield, and no more than 2,100 kgf/cm². */
    public static WorkingStress of(double concreteStrength, double steelYield) {
        return new WorkingStress(concreteStrength, Math.min(steelYield / 2, 2100 * KGF_CM2));
    }

    /** Under water pressure the steel works lower, so that cracks stay shut. */
    public WorkingStress underHead(double head) {
        return new WorkingStress(concreteStrength, Math.min(steelStress, (head > 20 ? 1000 : 1400) * KGF_CM2));
    }

    public double modulus(Sheet sheet) {
        return sheet.work(MODULUS, concreteStrength);
    }

    /** To the nearest whole number. */
    public double modularRatio() {
        return Math.rint(Materials.STEEL_MODULUS / modulus(Sheet.NONE));
    }

    private double axis(Sheet sheet) {
        return sheet.work(AXIS, steelStress, modularRatio(), concreteStrength);
    }

    /** That of the balanced section, which is the shortest while the concrete's check passes. */
    private double arm(Sheet sheet) {
        return sheet.work(ARM, axis(sheet));
    }

    /** The moment about the bars, from one about the axis and a thrust that is positive in compression. */
    public static double aboutBars(Sheet sheet, double moment, double thrust, double depth, double thickness) {
        return sheet.work(ABOUT_BARS, moment, thrust, depth, thickness);
    }

    /** The steel that a unit of width needs, given the moment about its bars. */
    public double steel(Sheet sheet, double aboutBars, double thrust, double depth, double farDepth) {
        sheet.given("wsd.steelStress", FS, steelStress, CLAUSE);
        return aboutBars >= 0
                ? sheet.work(STEEL, aboutBars, arm(sheet), depth, thrust, steelStress)
                : sheet.work(ALL_TENSION, aboutBars, depth, farDepth, thrust, steelStress);
    }

    /** The moment about the bars at which a unit of width reaches 0.45 f′c. */
    public double concreteMoment(Sheet sheet, double depth) {
        double axis = axis(sheet);
        return sheet.work(RESISTANCE, concreteStrength, axis, sheet.work(ARM, axis), depth);
    }

    public static double leastSteel(Sheet sheet, double steelYield, double depth) {
        return sheet.work(LEAST, steelYield, depth);
    }

    public static Comparison temperature(Sheet sheet, double depth, double provided) {
        return new Comparison(sheet.work(TEMPERATURE, depth), provided, Quantity.STEEL_PER_LENGTH, CLAUSE);
    }

    public double allowedShear(Sheet sheet) {
        return sheet.work(BEAM_SHEAR, concreteStrength);
    }

    /** On the concrete alone. {@code axialStress} is negative in tension; compression gains nothing. */
    public Comparison shear(Sheet sheet, double shear, double depth, double axialStress) {
        double acting = sheet.work(SHEAR, Math.abs(shear), depth);
        double allowed = allowedShear(sheet);
        return new Comparison(
                acting,
                axialStress < 0 ? sheet.work(IN_TENSION, allowed, axialStress) : allowed,
                Quantity.STRESS,
                CLAUSE);
    }

    /** With any number of stirrups. */
    public Comparison webShear(Sheet sheet, double shear, double depth) {
        return new Comparison(
                sheet.work(SHEAR, shear, depth), sheet.work(MOST_SHEAR, concreteStrength), Quantity.STRESS, CLAUSE);
    }

    /** Round a column whose sides are in the given ratio. */
    public double allowedPunching(Sheet sheet, double elongation) {
        return sheet.work(PUNCHING, elongation, concreteStrength);
    }

    /** Top bars are those with more than 0.30 m of concrete cast below them. */
    public Comparison bond(Sheet sheet, double shear, Bars bars, double depth, boolean topBars) {
        return new Comparison(
                sheet.work(BOND, Math.abs(shear), bars.spacing(), bars.diameter(), arm(sheet), depth),
                sheet.work(topBars ? TOP_BOND : ALLOWED_BOND, concreteStrength, bars.diameter()),
                Quantity.STRESS,
                CLAUSE);
    }
}
