package org.culvertstudio.core.mechanics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * The plane of pressure under a rigid rectangular footing on ground that cannot pull. The origin is its centre.
 * Where the plane is negative, the footing has lifted.
 */
public record PadPressure(double length, double width, double centre, double slopeX, double slopeY) {
    private static final int MOST_STEPS = 200;

    /** Under a force at a point. Empty if that is not inside the base. */
    public static Optional<PadPressure> of(double length, double width, double force, double x, double y) {
        if (!(force > 0 && Math.abs(x) < 0.499 * length && Math.abs(y) < 0.499 * width)) {
            return Optional.empty();
        }
        var plane = new PadPressure(length, width, 1, 0, 0);
        for (int step = 0; step < MOST_STEPS; step++) {
            // The plane that balances the load on the last one's contact is Newton's next estimate.
            double[] next = new LUDecomposition(new Array2DRowRealMatrix(plane.moments(x, y), false), 0)
                    .getSolver()
                    .solve(new ArrayRealVector(new double[] {force, 0, 0}))
                    .toArray();
            double last = plane.greatest();
            plane = new PadPressure(length, width, next[0] - next[1] * x - next[2] * y, next[1], next[2]);
            if (step > 0 && Math.abs(plane.greatest() - last) < 1e-9 * last) {
                return Optional.of(plane);
            }
        }
        return Optional.empty();
    }

    private double plane(double x, double y) {
        return centre + slopeX * x + slopeY * y;
    }

    public double at(double x, double y) {
        return Math.max(0, plane(x, y));
    }

    public double greatest() {
        return centre + (Math.abs(slopeX) * length + Math.abs(slopeY) * width) / 2;
    }

    public double least() {
        return Math.max(0, 2 * centre - greatest());
    }

    /** The share of the base that bears. */
    public double contactShare() {
        return moments(0, 0)[0][0] / (length * width);
    }

    /** The corners of the part that bears, each as x and y. */
    public List<double[]> contact() {
        double[][] corners = {
            {-length / 2, -width / 2}, {length / 2, -width / 2}, {length / 2, width / 2}, {-length / 2, width / 2}
        };
        var kept = new ArrayList<double[]>();
        for (int i = 0; i < corners.length; i++) {
            double[] from = corners[i];
            double[] to = corners[(i + 1) % corners.length];
            double start = plane(from[0], from[1]);
            double end = plane(to[0], to[1]);
            if (start >= 0) {
                kept.add(from);
            }
            if ((start >= 0) != (end >= 0)) {
                double part = start / (start - end);
                kept.add(new double[] {from[0] + part * (to[0] - from[0]), from[1] + part * (to[1] - from[1])});
            }
        }
        return kept;
    }

    /** The integrals over the contact of the products of 1, x and y, about a point. The rule of mid-sides is exact. */
    private double[][] moments(double x, double y) {
        List<double[]> ring = contact();
        double[][] sums = new double[3][3];
        for (int i = 2; i < ring.size(); i++) {
            double[][] t = {ring.get(0), ring.get(i - 1), ring.get(i)};
            double third = ((t[1][0] - t[0][0]) * (t[2][1] - t[0][1]) - (t[2][0] - t[0][0]) * (t[1][1] - t[0][1])) / 6;
            for (int side = 0; side < 3; side++) {
                double[] next = t[(side + 1) % 3];
                double[] terms = {1, (t[side][0] + next[0]) / 2 - x, (t[side][1] + next[1]) / 2 - y};
                for (int k = 0; k < 9; k++) {
                    sums[k / 3][k % 3] += third * terms[k / 3] * terms[k % 3];
                }
            }
        }
        return sums;
    }
}
