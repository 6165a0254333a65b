package org.culvertstudio.core.mechanics.soil;

import java.util.Arrays;

/** A displacement as a sum of the model's unknowns. One that is held has none. */
final class Freedom {
    static final Freedom HELD = new Freedom(new int[0], new double[0]);

    final int[] unknowns;
    final double[] factors;

    Freedom(int[] unknowns, double[] factors) {
        this.unknowns = unknowns;
        this.factors = factors;
    }

    static Freedom of(int unknown) {
        return new Freedom(new int[] {unknown}, new double[] {1});
    }

    Freedom plus(double factor, Freedom other) {
        int[] all = Arrays.copyOf(unknowns, unknowns.length + other.unknowns.length);
        double[] weights = Arrays.copyOf(factors, all.length);
        for (int i = unknowns.length; i < all.length; i++) {
            all[i] = other.unknowns[i - unknowns.length];
            weights[i] = factor * other.factors[i - unknowns.length];
        }
        return new Freedom(all, weights);
    }

    double in(double[] displacements) {
        double sum = 0;
        for (int i = 0; i < unknowns.length; i++) {
            sum += factors[i] * displacements[unknowns[i]];
        }
        return sum;
    }

    void load(double[] forces, double force) {
        for (int i = 0; i < unknowns.length; i++) {
            forces[unknowns[i]] += factors[i] * force;
        }
    }
}
