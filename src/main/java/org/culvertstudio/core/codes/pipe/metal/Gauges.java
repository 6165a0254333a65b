package org.culvertstudio.core.codes.pipe.metal;

import java.util.stream.DoubleStream;
import org.culvertstudio.core.calc.StandardTable;

/** The tabulated thicknesses of one corrugation or liner plate. There may be none. */
public record Gauges(StandardTable table) {
    /** A thickness this near a tabulated one is that one, rounded: 2 mm for 2.01, or 0.109 in for 2.79. */
    private static final double SAME = 0.02;

    private static final StandardTable CORRUGATED = StandardTable.named("metal-sections");
    private static final StandardTable LINER = StandardTable.named("liner-plates");

    /** A metre of wall. What the tables do not give is not a number. */
    public record Section(double thickness, double grossArea, double area, double radius, double inertia) {}

    public static Gauges corrugated(String metal, String corrugation) {
        return new Gauges(CORRUGATED.rows(metal + " " + corrugation));
    }

    public static Gauges liner(int flanges) {
        return new Gauges(LINER.rows(String.valueOf(flanges)));
    }

    public double[] thicknesses() {
        return DoubleStream.of(table.column("thickness")).map(mm -> mm / 1000).toArray();
    }

    /** The tabulated thickness that a given one counts as: the next thinner. Not a number outside the table. */
    public double gauge(double thickness) {
        double[] all = thicknesses();
        if (all.length == 0 || thickness > all[all.length - 1] * (1 + SAME)) {
            return Double.NaN;
        }
        return DoubleStream.of(all)
                .filter(gauge -> gauge * (1 - SAME) <= thickness)
                .max()
                .orElse(Double.NaN);
    }

    public boolean lists(double thickness) {
        return Math.abs(thickness / gauge(thickness) - 1) <= SAME;
    }

    /** Between the rows, as a corroded wall is. */
    public Section section(double thickness) {
        return new Section(
                thickness,
                read(thickness, "area") * 1e-4,
                read(thickness, "effectiveArea") * 1e-4,
                read(thickness, "radius") * 1e-3,
                read(thickness, "inertia") * 1e-10);
    }

    public double seamStrength(double thickness, String seam) {
        return read(thickness, seam);
    }

    private double read(double thickness, String heading) {
        return table.interpolate("thickness", 1000 * thickness, heading);
    }
}
