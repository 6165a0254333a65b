package org.culvertstudio.core.water;

/** A prismatic section that water runs through. */
public sealed interface FlowSection permits Trapezoid, Conduit {
    Wetted at(double depth);

    /** The depth of uniform flow; not a number where there is none. */
    double normalDepth(double flow, double slope, double manningN);

    double criticalDepth(double flow);

    /** Positive above the critical depth. */
    default double subcriticality(double depth, double flow) {
        Wetted wetted = at(depth);
        return depth <= 0
                ? -flow
                : wetted.area() * Math.sqrt(Hydraulics.GRAVITY * wetted.area() / Math.max(wetted.width(), 1e-12))
                        - flow;
    }
}
