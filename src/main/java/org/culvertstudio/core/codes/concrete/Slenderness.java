package org.culvertstudio.core.codes.concrete;

import static org.culvertstudio.core.calc.equation.Symbol.force;
import static org.culvertstudio.core.calc.equation.Symbol.stress;
import static org.culvertstudio.core.calc.equation.Symbol.thickness;
import static org.culvertstudio.core.codes.concrete.Symbols.H;
import static org.culvertstudio.core.codes.concrete.Symbols.NU;

import org.culvertstudio.core.calc.equation.Clause;
import org.culvertstudio.core.calc.equation.Equation;
import org.culvertstudio.core.calc.equation.Sheet;
import org.culvertstudio.core.calc.equation.Symbol;
import org.culvertstudio.core.units.Quantity;

/**
 * 4.5.3.2.2b: the growth of the moment between the ends of a slender wall. The fill braces the wall against sway.
 * The stiffness is 0.4·Ec·Ig, halved for creep under lasting load.
 */
public record Slenderness(double thickness, double clearHeight, double modulus, double lengthFactor) {
    public static final Clause CLAUSE = Clause.recalled("4.5.3.2.2b");

    private static final Symbol CRITICAL = force("Pc");
    private static final Equation BUCKLING = Equation.of(
            "concrete.buckling",
            CLAUSE,
            CRITICAL,
            "0.75*π^2*0.2*Ec*h^3/12/(k*lu)^2",
            stress("Ec"),
            H,
            Symbol.ratio("k"),
            Symbol.of("lu", Quantity.LENGTH));
    private static final Equation MAGNIFIER =
            Equation.of("concrete.magnifier", CLAUSE, Symbol.ratio("δ"), "1/(1 - Nu/Pc)", NU, CRITICAL);

    /** A box's wall, whose slabs partly fix its ends. */
    public Slenderness(double thickness, double clearHeight, double modulus) {
        this(thickness, clearHeight, modulus, 0.7);
    }

    /** Whether k·lu/r reaches 22, below which 5.7.4.3 neglects slenderness. */
    public boolean matters() {
        return lengthFactor * clearHeight / (thickness / Math.sqrt(12)) >= 22;
    }

    public double bucklingLoad(Sheet sheet) {
        return sheet.work(BUCKLING, modulus, thickness, lengthFactor, clearHeight);
    }

    /** For a thrust below the buckling load. */
    public double magnifier(Sheet sheet, double thrust) {
        return sheet.work(MAGNIFIER, thrust, bucklingLoad(sheet));
    }
}
