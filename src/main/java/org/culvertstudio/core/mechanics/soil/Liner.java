package org.culvertstudio.core.mechanics.soil;

/** The wall's rigidities and weight, for a metre of barrel. */
public record Liner(double axialRigidity, double bendingRigidity, double weight) {
    /** Takes a beam's six end displacements to its stretch and its two end rotations against the chord. */
    private static double[][] deformation(Spot from, Spot to) {
        double length = from.distanceTo(to);
        double cos = (to.x() - from.x()) / length;
        double sin = (to.y() - from.y()) / length;
        double s = sin / length;
        double c = cos / length;
        return new double[][] {{-cos, -sin, 0, cos, sin, 0}, {s, -c, -1, -s, c, 0}, {-s, c, 0, s, -c, 1}};
    }

    /** Takes them to the tension and the moments at its start and end. */
    double[][] forces(Spot from, Spot to) {
        double length = from.distanceTo(to);
        double[][] deformation = deformation(from, to);
        double[][] forces = new double[3][6];
        for (int i = 0; i < 6; i++) {
            forces[0][i] = axialRigidity / length * deformation[0][i];
            forces[1][i] = bendingRigidity / length * (4 * deformation[1][i] - 2 * deformation[2][i]);
            forces[2][i] = bendingRigidity / length * (4 * deformation[2][i] - 2 * deformation[1][i]);
        }
        return forces;
    }

    double[][] stiffness(Spot from, Spot to) {
        double[][] deformation = deformation(from, to);
        double[][] forces = forces(from, to);
        double[][] stiffness = new double[6][6];
        for (int k = 0; k < 3; k++) {
            for (int i = 0; i < 6; i++) {
                for (int j = 0; j < 6; j++) {
                    stiffness[i][j] += deformation[k][i] * forces[k][j];
                }
            }
        }
        return stiffness;
    }
}
