package org.culvertstudio.core.codes.plate;

import java.util.LinkedHashSet;
import java.util.List;
import org.culvertstudio.core.codes.traffic.Axle;
import org.culvertstudio.core.codes.traffic.AxleTrain;
import org.culvertstudio.core.codes.traffic.Vehicle;
import org.culvertstudio.core.units.Unit;

/** Axles that stand close enough to count as one load. */
public record AxleGroup(double load, boolean isTandem) {
    private static final double TOGETHER = 8 * Unit.FOOT;

    /** Each axle alone, and each run of close ones. */
    public static List<AxleGroup> of(Vehicle vehicle) {
        var groups = new LinkedHashSet<AxleGroup>();
        for (AxleTrain train : vehicle.trains()) {
            double run = 0;
            double last = Double.NEGATIVE_INFINITY;
            for (Axle axle : train.axles()) {
                boolean joins = axle.offset() - last <= TOGETHER;
                run = axle.load() + (joins ? run : 0);
                last = axle.offset();
                groups.add(new AxleGroup(axle.load(), false));
                groups.add(new AxleGroup(run, joins));
            }
        }
        return List.copyOf(groups);
    }

    public static double heaviest(Vehicle vehicle) {
        return of(vehicle).stream().mapToDouble(AxleGroup::load).max().orElse(0);
    }
}
