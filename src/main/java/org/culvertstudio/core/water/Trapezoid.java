package org.culvertstudio.core.water;

import org.culvertstudio.core.calc.Roots;

/**
 * An open channel: a rectangle with no side slope, and a triangle with no width.
 *
 * @param sideSlope the run of each side for a unit rise
 */
public record Trapezoid(double width, double sideSlope) implements FlowSection {
    @Override
    public Wetted at(double depth) {
        return new Wetted(
                (width + sideSlope * depth) * depth,
                width + 2 * depth * Math.hypot(1, sideSlope),
                width + 2 * sideSlope * depth,
                (width / 2 + sideSlope * depth / 3) * depth * depth);
    }

    @Override
    public double normalDepth(double flow, double slope, double manningN) {
        return Roots.above(depth -> at(depth).conveyance(manningN) * Math.sqrt(slope) - flow, 0, 0.5);
    }

    @Override
    public double criticalDepth(double flow) {
        return Roots.above(depth -> subcriticality(depth, flow), 0, 0.5);
    }
}
