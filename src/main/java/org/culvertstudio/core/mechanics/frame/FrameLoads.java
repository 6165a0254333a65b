package org.culvertstudio.core.mechanics.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One load case on a frame, gathered a load at a time. */
public final class FrameLoads {
    /** What the nodes would have to resist if every beam were clamped. */
    final double[] nodal;

    final double[] axial;
    final List<List<Clamped>> clamped = new ArrayList<>();
    /** Of supports, by freedom. */
    final Map<Integer, Double> movements = new TreeMap<>();

    private final List<Node> nodes;

    FrameLoads(List<Node> nodes, int beams) {
        this.nodes = nodes;
        nodal = new double[Node.FREEDOMS * nodes.size()];
        axial = new double[beams];
        for (int i = 0; i < beams; i++) {
            clamped.add(new ArrayList<>());
        }
    }

    public FrameLoads at(Node node, double rightward, double upward, double anticlockwise) {
        nodal[node.freedom(0)] += rightward;
        nodal[node.freedom(1)] += upward;
        nodal[node.freedom(2)] += anticlockwise;
        return this;
    }

    /** Moves a support. It must be held in each direction that is not nil. */
    public FrameLoads moved(Node node, double rightward, double upward, double anticlockwise) {
        double[] parts = {rightward, upward, anticlockwise};
        for (int i = 0; i < parts.length; i++) {
            if (parts[i] != 0) {
                movements.merge(node.freedom(i), parts[i], Double::sum);
            }
        }
        return this;
    }

    public FrameLoads across(Beam beam, BeamLoad load) {
        Clamped held = beam.clamped(load);
        clamped.get(beam.index).add(held);
        double atStart = held.startShear();
        double atEnd = -held.shearAt(beam.length);
        at(beam.start, atStart * beam.sin, -atStart * beam.cos, held.startMoment());
        return at(beam.end, atEnd * beam.sin, -atEnd * beam.cos, -held.endMoment());
    }

    /** A load per unit length along the beam, positive from its start towards its end. */
    public FrameLoads along(Beam beam, double load) {
        axial[beam.index] += load;
        double half = load * beam.length / 2;
        at(beam.start, half * beam.cos, half * beam.sin, 0);
        return at(beam.end, half * beam.cos, half * beam.sin, 0);
    }

    public double downwardTotal() {
        double total = 0;
        for (Node node : nodes) {
            total -= nodal[node.freedom(1)];
        }
        return total;
    }

    public double clockwiseMomentAbout(double x, double y) {
        double total = 0;
        for (Node node : nodes) {
            total += nodal[node.freedom(0)] * (node.y() - y)
                    - nodal[node.freedom(1)] * (node.x() - x)
                    - nodal[node.freedom(2)];
        }
        return total;
    }
}
