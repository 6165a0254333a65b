package org.culvertstudio.core.calc;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Solves equations in one unknown. */
public final class Roots {
    private Roots() {}

    /** Where a rising function is nil, or the end of the range that is nearest to being so. */
    public static double of(DoubleUnaryOperator rising, double least, double greatest) {
        double low = rising.applyAsDouble(least);
        if (low >= 0) {
            return least;
        }
        double high = rising.applyAsDouble(greatest);
        if (high <= 0) {
            return greatest;
        }
        if (Double.isNaN(low + high)) {
            return Double.NaN;
        }
        return new BrentSolver(1e-11, 1e-13, 0)
                .solve(500, x -> x == least ? low : x == greatest ? high : rising.applyAsDouble(x), least, greatest);
    }

    /** The same with no upper end, which is found by doubling a first step. Not a number if there is none. */
    public static double above(DoubleUnaryOperator rising, double least, double step) {
        double from = least;
        for (int i = 0; i < 80; i++) {
            double to = least + Math.scalb(step, i);
            if (rising.applyAsDouble(to) >= 0) {
                return of(rising, from, to);
            }
            from = to;
        }
        return Double.NaN;
    }
}
