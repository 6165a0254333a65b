package org.culvertstudio.core.codes.pipe.plastic;

import org.culvertstudio.core.calc.StandardTable;
import org.culvertstudio.core.units.Unit;

/**
 * A thermoplastic's properties when new and at the end of its design life (Tables 12.12.3.3-1 and 12.12.3.10.1b-1).
 *
 * @param stubFactor Kt/Fu, the lesser of its initial and long-term values
 */
public record Resin(
        double tensionLimit, double compressionLimit, double shortModulus, double longModulus, double stubFactor) {
    private static final StandardTable TABLE = StandardTable.named("thermoplastics");

    /** {@code name} is a row of the table, and {@code years} 50 or 75. */
    public static Resin of(String name, int years) {
        return new Resin(
                TABLE.value(name, "tension") / 100,
                TABLE.value(name, "compression") / 100,
                TABLE.value(name, "E0") * Unit.MPA,
                TABLE.value(name, "E" + years) * Unit.MPA,
                Math.min(stubFactor(name, 0), stubFactor(name, years)));
    }

    private static double stubFactor(String name, int years) {
        return TABLE.value(name, "Kt" + years) / (TABLE.value(name, "Fu" + years) * Unit.MPA);
    }
}
