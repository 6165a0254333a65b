package org.culvertstudio.core.mechanics.frame;

import java.util.List;
import java.util.stream.DoubleStream;
import org.culvertstudio.core.mechanics.Patch;

/** A wall's response to a unit load on the road: straight between the positions given, and nil beyond them. */
public final class Influence {
    private final double[] positions;
    private final List<Response> responses;

    /** The positions rise. */
    public Influence(double[] positions, List<Response> responses) {
        this.positions = positions.clone();
        this.responses = List.copyOf(responses);
    }

    public DoubleStream positions() {
        return DoubleStream.of(positions);
    }

    public Response under(List<Patch> patches) {
        double[] shares = new double[positions.length];
        for (Patch patch : patches) {
            for (int i = 1; i < positions.length; i++) {
                double force = patch.forceBetween(positions[i - 1], positions[i]);
                if (force > 0) {
                    double centre = (Math.max(patch.from(), positions[i - 1]) + Math.min(patch.to(), positions[i])) / 2;
                    double part = (centre - positions[i - 1]) / (positions[i] - positions[i - 1]);
                    shares[i - 1] += force * (1 - part);
                    shares[i] += force * part;
                }
            }
        }
        return Response.sum(responses, shares);
    }
}
