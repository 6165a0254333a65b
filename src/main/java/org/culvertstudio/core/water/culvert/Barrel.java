package org.culvertstudio.core.water.culvert;

import org.culvertstudio.core.water.Conduit;

/** One barrel of a culvert. Its inverts are levels. */
public record Barrel(
        Conduit section,
        Inlet inlet,
        double length,
        double inletInvert,
        double outletInvert,
        double manningN,
        double entranceLoss) {
    public double slope() {
        return (inletInvert - outletInvert) / length;
    }

    public double invertAt(double x) {
        return inletInvert - slope() * x;
    }
}
