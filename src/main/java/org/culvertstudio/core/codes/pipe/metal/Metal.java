package org.culvertstudio.core.codes.pipe.metal;

import org.culvertstudio.core.units.Unit;

/** A metal's strengths and modulus (Tables A12-9, A12-10 and 12.13.3.1-3). */
public record Metal(double tensileStrength, double yieldStrength, double modulus, double unitWeight) {
    public static final Metal STEEL = steel(310, 228);
    public static final Metal DEEP_STEEL = steel(379, 303);
    public static final Metal LINER_STEEL = steel(290, 193);
    public static final Metal ALUMINIUM_H34 = aluminium(214, 165);
    public static final Metal ALUMINIUM_H32 = aluminium(186, 138);

    public static Metal aluminiumPlate(double thickness) {
        return aluminium(thickness < 0.004455 ? 241 : 234, 165);
    }

    private static Metal steel(double tensile, double yield) {
        return new Metal(tensile * Unit.MPA, yield * Unit.MPA, 200_000 * Unit.MPA, 77);
    }

    private static Metal aluminium(double tensile, double yield) {
        return new Metal(tensile * Unit.MPA, yield * Unit.MPA, 69_000 * Unit.MPA, 27);
    }
}
