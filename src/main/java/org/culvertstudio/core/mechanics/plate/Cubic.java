package org.culvertstudio.core.mechanics.plate;

/** The four Hermite cubics of one side of an element: value and slope at its start, then at its end. */
record Cubic(double start, double length) {
    static final double[] GAUSS = {0.0694318442029737, 0.3300094782075719, 0.6699905217924281, 0.9305681557970263};
    static final double[] WEIGHTS = {0.1739274225687269, 0.3260725774312731, 0.3260725774312731, 0.1739274225687269};

    private static final double[][] POWERS = {{1, 0, -3, 2}, {0, 1, -2, 1}, {0, 0, 3, -2}, {0, 0, -1, 1}};

    double at(double part) {
        return start + part * length;
    }

    /** A derivative of each, a part of the way along. */
    double[] values(int derivative, double part) {
        double[] values = new double[4];
        for (int k = 0; k < 4; k++) {
            for (int power = 3; power >= derivative; power--) {
                double coefficient = POWERS[k][power];
                for (int d = 0; d < derivative; d++) {
                    coefficient *= power - d;
                }
                values[k] = values[k] * part + coefficient;
            }
            values[k] *= k % 2 == 1 ? length : 1;
            for (int d = 0; d < derivative; d++) {
                values[k] /= length;
            }
        }
        return values;
    }

    /** The integrals of one derivative of each times another of each. */
    double[][] products(int first, int second) {
        double[][] products = new double[4][4];
        for (int g = 0; g < GAUSS.length; g++) {
            double[] one = values(first, GAUSS[g]);
            double[] other = values(second, GAUSS[g]);
            for (int a = 0; a < 4; a++) {
                for (int b = 0; b < 4; b++) {
                    products[a][b] += WEIGHTS[g] * length * one[a] * other[b];
                }
            }
        }
        return products;
    }
}
