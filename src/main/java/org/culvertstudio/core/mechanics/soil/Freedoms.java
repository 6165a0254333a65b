package org.culvertstudio.core.mechanics.soil;

import java.util.List;

/**
 * How each node may move. The model's sides slide and its base is fixed. A footing is a rigid strip with the wall
 * pinned to its middle. The soil follows the wall, but for one more unknown at each node where it slips.
 */
final class Freedoms {
    /** The vertical movement of the base. It is never solved for, so the force on it is the reaction. */
    static final int BASE = 0;

    /** By node: x, then y. */
    final Freedom[][] soil;

    /** By the wall's nodes: x, y, then the anticlockwise turn. */
    final Freedom[][] wall;

    private int count = 1;

    Freedoms(Mesh mesh, boolean slipping) {
        Site site = mesh.site();
        soil = new Freedom[mesh.nodes().size()][];
        List<Spot> line = mesh.wall();
        int last = line.size() - 1;
        wall = new Freedom[line.size()][];
        for (int i = 0; i <= last; i++) {
            wall[i] = site.isClosed() && i == last ? wall[0] : new Freedom[] {next(), next(), next()};
            // The invert never slips, or a round wall could spin.
            soil[mesh.number(line.get(i))] =
                    slipping && i > 0 && i < last ? sliding(wall[i], line.get(i - 1), line.get(i + 1)) : wall[i];
        }
        for (int i = 0; i < last; i++) {
            Freedom[] from = soil[mesh.number(line.get(i))];
            Freedom[] to = soil[mesh.number(line.get(i + 1))];
            soil[mesh.middle(line.get(i), line.get(i + 1))] =
                    new Freedom[] {mean(from[0], to[0]), mean(from[1], to[1])};
        }
        if (!site.isClosed()) {
            tieToFooting(mesh, line.get(0), wall[0]);
            tieToFooting(mesh, line.get(last), wall[last]);
        }
        double edge = site.widest().x() + site.reach();
        for (int i = 0; i < soil.length; i++) {
            Spot at = mesh.nodes().get(i);
            if (at.y() == -site.depth()) {
                soil[i] = new Freedom[] {Freedom.HELD, Freedom.of(BASE)};
            } else if (soil[i] == null) {
                soil[i] = new Freedom[] {Math.abs(at.x()) == edge ? Freedom.HELD : next(), next()};
            }
        }
    }

    private Freedom[] sliding(Freedom[] on, Spot before, Spot after) {
        Freedom slip = next();
        double length = before.distanceTo(after);
        return new Freedom[] {
            on[0].plus((after.x() - before.x()) / length, slip), on[1].plus((after.y() - before.y()) / length, slip)
        };
    }

    private static Freedom mean(Freedom one, Freedom other) {
        return Freedom.HELD.plus(0.5, one).plus(0.5, other);
    }

    private void tieToFooting(Mesh mesh, Spot foot, Freedom[] pin) {
        Freedom turn = next();
        for (int i = 0; i < soil.length; i++) {
            Spot at = mesh.nodes().get(i);
            if (at.y() == 0
                    && at.x() * foot.x() > 0
                    && Math.abs(at.x() - foot.x()) <= mesh.site().footing() / 2 + 1e-9) {
                soil[i] = new Freedom[] {pin[0], pin[1].plus(at.x() - foot.x(), turn)};
            }
        }
    }

    private Freedom next() {
        return Freedom.of(count++);
    }

    int count() {
        return count;
    }
}
