package org.culvertstudio.core.codes.pipe.concrete;

import static org.culvertstudio.core.calc.equation.Symbol.force;
import static org.culvertstudio.core.calc.equation.Symbol.length;
import static org.culvertstudio.core.calc.equation.Symbol.pressure;
import static org.culvertstudio.core.calc.equation.Symbol.ratio;
import static org.culvertstudio.core.calc.equation.Symbol.unitWeight;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.culvertstudio.core.calc.StandardTable;
import org.culvertstudio.core.calc.equation.Clause;
import org.culvertstudio.core.calc.equation.Equation;
import org.culvertstudio.core.calc.equation.Sheet;

/**
 * 12.10.2.1: the earth pressures of a standard installation, on a pipe of unit diameter under a unit prism load.
 *
 * <p>The clause's figure is lost. Below, the shapes are the tangent parabolas whose areas its equations for h1 and h2
 * imply. Above, a parabola peaks at a. On the sides, A6 is even over the upper half; from the springline down to f, A5
 * dies away in a straight line and A4 is a parabola.
 */
public final class Heger {
    private static final StandardTable TABLE = StandardTable.named("heger");
    private static final List<Heger> TYPES =
            TABLE.names().stream().map(Heger::new).toList();
    private static final Clause CLAUSE = Clause.source("12.10.2.1");

    private static final Equation SOIL_WEIGHT = Equation.of(
            "rcp.soilWeight",
            CLAUSE,
            unitWeight("w").in("kN/m³"),
            "max(γs, 17.28)",
            unitWeight("γs").in("kN/m³"));
    private static final Equation EARTH_LOAD = Equation.of(
            "rcp.earthLoad",
            Clause.source("12.10.2.1-1"),
            force("WE"),
            "Fe*(w*H + σp + q)*Bc",
            ratio("Fe"),
            unitWeight("w"),
            length("H"),
            pressure("σp"),
            pressure("q"),
            length("Bc"));

    private final Map<String, Double> row = new HashMap<>();
    private final double c;
    private final double d;
    private final double e;

    private Heger(String type) {
        TABLE.headings().forEach(heading -> row.put(heading, TABLE.value(type, heading)));
        c = get("c");
        e = get("e");
        d = 0.5 - c - e;
    }

    public static Heger ofType(int type) {
        return TYPES.get(type - 1);
    }

    private double get(String coefficient) {
        return Objects.requireNonNull(row.get(coefficient));
    }

    public double verticalArching() {
        return get("VAF");
    }

    public double horizontalArching() {
        return get("HAF");
    }

    /** {@code soilHeight} leaves out the pavement, whose pressure arches like the soil's, as does a surcharge. */
    public double earthLoad(
            Sheet sheet, double soilWeight, double soilHeight, double pavement, double surcharge, double outerWidth) {
        double factor = sheet.given("rcp.archingFactor", ratio("Fe"), verticalArching(), CLAUSE);
        return sheet.work(
                EARTH_LOAD, factor, sheet.work(SOIL_WEIGHT, soilWeight), soilHeight, pavement, surcharge, outerWidth);
    }

    /** At a distance from the axis. */
    public double top(double x) {
        return get("a") - 12 * (get("a") - get("A3")) * x * x;
    }

    /** At a distance from the axis: a peak under the invert, and another under each haunch. */
    public double bottom(double x) {
        if (x <= c) {
            return 1.5 * get("A1") / (c * (1 + get("u"))) * falling(x / c, get("u"));
        }
        double peak = 1.5 * get("A2") / (d * (1 + get("v")) + 2 * e);
        if (peak == 0) {
            return 0;
        }
        double past = x - c - d;
        return peak * (past < 0 ? falling(-past / d, get("v")) : Math.max(0, 1 - past * past / (e * e)));
    }

    /** At a height above the invert. */
    public double side(double y) {
        double height = 0.5 - get("f");
        double part = (y - get("f")) / height;
        if (part > 1 || part < 0) {
            return part > 1 ? 2 * get("A6") : 0;
        }
        return (2 * get("A5") * part + 6 * get("A4") * part * (1 - part)) / height;
    }

    /** From 1 to 0, level at both ends, on two parabolas that meet at {@code turn}. */
    private static double falling(double part, double turn) {
        return part < turn ? 1 - part * part / turn : (1 - part) * (1 - part) / (1 - turn);
    }
}
