package org.culvertstudio.core.water.runoff;

import static org.culvertstudio.core.calc.equation.Symbol.ratio;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.culvertstudio.core.calc.Curve;
import org.culvertstudio.core.calc.equation.Clause;
import org.culvertstudio.core.calc.equation.Equation;
import org.culvertstudio.core.calc.equation.Sheet;
import org.culvertstudio.core.calc.equation.Symbol;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.core.water.Hydraulics;

/** A storm and the flow that it brings, in equal steps of time. */
public final class Flood {
    public static final Clause SCS = Clause.source("AMDC 3.1.8");
    public static final Clause RATIONAL = Clause.source("AMDC 3.1.6");

    private static final int STEPS_TO_CONCENTRATE = 15;
    private static final int MOST_BLOCKS = 1501;
    /** The SCS's dimensionless hydrograph: flow over its peak, against time over the time to peak. */
    private static final Curve SHAPE = Curve.through(
            0, 0, 0.1, 0.03, 0.2, 0.1, 0.3, 0.19, 0.4, 0.31, 0.5, 0.47, 0.6, 0.66, 0.7, 0.82, 0.8, 0.93, 0.9, 0.99, 1,
            1, 1.1, 0.99, 1.2, 0.93, 1.3, 0.86, 1.4, 0.78, 1.5, 0.68, 1.6, 0.56, 1.7, 0.46, 1.8, 0.39, 1.9, 0.33, 2,
            0.28, 2.2, 0.207, 2.4, 0.147, 2.6, 0.107, 2.8, 0.077, 3, 0.055, 3.2, 0.04, 3.4, 0.029, 3.6, 0.021, 3.8,
            0.015, 4, 0.011, 4.5, 0.005, 5, 0);

    private static final Symbol P = Symbol.of("P", Quantity.SMALL_LENGTH);
    private static final Symbol S = Symbol.of("S", Quantity.SMALL_LENGTH);
    private static final Symbol D = Symbol.of("d", Quantity.TIME);
    private static final Symbol AREA = Symbol.of("A", Quantity.LAND_AREA);
    private static final Symbol TP = Symbol.of("Tp", Quantity.TIME);
    private static final Equation DEPTH =
            Equation.of("water.rainDepth", Clause.STATICS, P.in("mm"), "I*d", Rainfall.INTENSITY.in("mm/h"), D.in("h"));
    private static final Equation RETENTION =
            Equation.of("water.retention", SCS, S.in("mm"), "25400/CN - 254", ratio("CN"));
    private static final Equation RUNOFF = Equation.of(
            "water.runoff", SCS, Symbol.of("Pe", Quantity.SMALL_LENGTH), "max(0, P - 0.2*S)^2/(P + 0.8*S)", P, S);
    private static final Equation TIME_TO_PEAK = Equation.of(
            "water.timeToPeak",
            SCS,
            TP,
            "Δt/2 + 0.6*tc",
            Symbol.of("Δt", Quantity.TIME),
            Symbol.of("tc", Quantity.TIME));
    private static final Equation UNIT_PEAK = Equation.of(
            "water.unitPeak",
            Clause.recalled("NEH 630.16"),
            Symbol.of("qp", Quantity.FLOW).in("m³/s"),
            "0.208*A/Tp",
            AREA.in("km²"),
            TP.in("h"));
    private static final Equation PEAK = Equation.of(
            "water.rational",
            RATIONAL,
            Hydraulics.Q.in("m³/s"),
            "C*I*A/360",
            ratio("C"),
            Rainfall.INTENSITY.in("mm/h"),
            AREA.in("ha"));

    private final double step;
    private final double[] rain;
    private final double[] excess;
    private final double[] flows;

    private Flood(double step, double[] rain, double[] excess, double[] flows) {
        this.step = step;
        this.rain = rain;
        this.excess = excess;
        this.flows = flows;
    }

    /** An alternating-block storm, less the curve number's losses, through the SCS unit hydrograph. */
    public static Flood bySoilCover(
            Sheet sheet, Rainfall rainfall, double duration, double area, double concentration, double curveNumber) {
        int count = (int) Math.min(
                        MOST_BLOCKS, Math.ceil(STEPS_TO_CONCENTRATE * Math.max(1, duration / concentration) - 1e-9))
                | 1;
        double step = duration / count;
        double retention = sheet.work(RETENTION, curveNumber);
        sheet.work(RUNOFF, sheet.work(DEPTH, rainfall.intensity(sheet, duration), duration), retention);
        double[] rain = rainfall.alternatingBlocks(duration, count);
        double[] excess = new double[count];
        double fallen = 0;
        double runOff = 0;
        for (int i = 0; i < count; i++) {
            fallen += rain[i];
            excess[i] = fallen > 0 ? RUNOFF.value(fallen, retention) - runOff : 0;
            runOff += excess[i];
        }
        double toPeak = sheet.work(TIME_TO_PEAK, step, concentration);
        double unitPeak = sheet.work(UNIT_PEAK, area, toPeak);
        double[] unit = IntStream.rangeClosed(0, (int) Math.ceil(5 * toPeak / step))
                .mapToDouble(i -> unitPeak * SHAPE.at(i * step / toPeak))
                .toArray();
        // Sampling gains or loses a little, so the ordinates are scaled to hold the runoff exactly.
        double scale = area / (step * DoubleStream.of(unit).sum());
        double[] flows = new double[count + unit.length - 1];
        for (int i = 0; i < count; i++) {
            for (int k = 0; k < unit.length; k++) {
                flows[i + k] += excess[i] * scale * unit[k];
            }
        }
        return new Flood(step, rain, excess, flows);
    }

    /** Even rain for the time of concentration, and so a triangular hydrograph. */
    public static Flood rational(
            Sheet sheet, Rainfall rainfall, double area, double concentration, double coefficient) {
        double intensity = rainfall.intensity(sheet, concentration);
        double depth = sheet.work(DEPTH, intensity, concentration);
        return new Flood(concentration, new double[] {depth}, new double[] {coefficient * depth}, new double[] {
            0, sheet.work(PEAK, coefficient, intensity, area), 0
        });
    }

    public double step() {
        return step;
    }

    /** The depth in each block. */
    public double[] rain() {
        return rain.clone();
    }

    /** The part of it that runs off. */
    public double[] excess() {
        return excess.clone();
    }

    /** At the start of the storm, and after each step. */
    public double[] flows() {
        return flows.clone();
    }

    public double rainDepth() {
        return DoubleStream.of(rain).sum();
    }

    public double runoffDepth() {
        return DoubleStream.of(excess).sum();
    }

    public double peak() {
        return DoubleStream.of(flows).max().orElseThrow();
    }

    public double peakTime() {
        double peak = peak();
        return step * DoubleStream.of(flows).takeWhile(it -> it < peak).count();
    }

    public double volume() {
        return step * DoubleStream.of(flows).sum();
    }
}
