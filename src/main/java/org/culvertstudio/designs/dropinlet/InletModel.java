package org.culvertstudio.designs.dropinlet;

import static org.culvertstudio.designs.dropinlet.DropInlet.FLUID;
import static org.culvertstudio.designs.dropinlet.DropInlet.LENGTH;
import static org.culvertstudio.designs.dropinlet.DropInlet.RIM;
import static org.culvertstudio.designs.dropinlet.DropInlet.SPRINGS;
import static org.culvertstudio.designs.dropinlet.DropInlet.SURCHARGE;
import static org.culvertstudio.designs.dropinlet.DropInlet.TRAFFIC;
import static org.culvertstudio.designs.dropinlet.DropInlet.WIDTH;

import java.util.List;
import java.util.stream.DoubleStream;
import org.culvertstudio.core.calc.equation.Sheet;
import org.culvertstudio.core.calc.input.Inputs;
import org.culvertstudio.core.calc.text.Keys;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.codes.concrete.Materials;
import org.culvertstudio.core.mechanics.plate.Panel;
import org.culvertstudio.core.mechanics.plate.PlateModel;
import org.culvertstudio.parts.concrete.ConcreteInputs;

/**
 * A quarter of the inlet on its centrelines: half of two walls and a quarter of the base. Each panel is measured from
 * the corner, and a deflection is positive towards the inside.
 */
final class InletModel {
    static final double PERMANENT = 1.2;
    static final double LATERAL = 1.6;
    private static final double LEAST = 0.9;
    private static final double POISSON = 0.2;

    /** Which walls carry the surcharge and the traffic. */
    enum Loading {
        ALL_WALLS,
        LENGTH_WALLS,
        WIDTH_WALLS,
        LEAST_EARTH;

        Message label() {
            return Message.of("drop.case." + Keys.of(this));
        }
    }

    final Panel lengthWall;
    final Panel widthWall;
    final Panel base;

    private final DropInlet inlet;
    private final PlateModel plates = new PlateModel();

    InletModel(DropInlet inlet) {
        this.inlet = inlet;
        Inputs inputs = inlet.inputs();
        double t = inlet.thickness();
        double modulus = Materials.modulus(Sheet.NONE, inputs.get(ConcreteInputs.CONCRETE_STRENGTH));
        double[] along = lines((inputs.get(LENGTH) - t) / 2, 0, 0.1, 0.25, 0.45, 0.66, 0.85, 1);
        double[] across = lines((inputs.get(WIDTH) - t) / 2, 0, 0.1, 0.25, 0.45, 0.66, 0.85, 1);
        double[] up = lines(inlet.height() - t / 2, 0, 0.04, 0.1, 0.19, 0.32, 0.5, 0.7, 0.87, 1);
        lengthWall = plates.panel(along, up, t, modulus, POISSON);
        widthWall = plates.panel(across, up, t, modulus, POISSON);
        base = plates.panel(along, across, t, modulus, POISSON);
        for (Panel wall : List.of(lengthWall, widthWall)) {
            plates.support(wall, Panel.Edge.LEFT);
            plates.support(wall, Panel.Edge.BOTTOM);
            plates.level(wall, Panel.Edge.RIGHT);
        }
        plates.carry(base, Panel.Edge.LEFT);
        plates.carry(base, Panel.Edge.BOTTOM);
        plates.level(base, Panel.Edge.RIGHT);
        plates.level(base, Panel.Edge.TOP);
        plates.fold(lengthWall, Panel.Edge.LEFT, widthWall, Panel.Edge.LEFT);
        plates.fold(lengthWall, Panel.Edge.BOTTOM, base, Panel.Edge.BOTTOM);
        plates.fold(widthWall, Panel.Edge.BOTTOM, base, Panel.Edge.LEFT);
    }

    private static double[] lines(double length, double... parts) {
        return DoubleStream.of(parts).map(part -> part * length).toArray();
    }

    double[] solve(Loading loading) {
        Inputs inputs = inlet.inputs();
        double weight = PERMANENT * inputs.get(ConcreteInputs.CONCRETE_WEIGHT);
        double onBase = weight * inlet.thickness();
        double onWalls =
                (weight * inlet.volume() + LATERAL * inputs.get(RIM)) / 4 - onBase * base.width() * base.height();
        return plates.solve(
                (panel, x, y) -> {
                    if (panel.equals(base)) {
                        return -onBase;
                    }
                    double earth = inputs.get(FLUID) * (panel.height() - y);
                    boolean loaded = loading == Loading.ALL_WALLS
                            || loading == (panel.equals(lengthWall) ? Loading.LENGTH_WALLS : Loading.WIDTH_WALLS);
                    return loading == Loading.LEAST_EARTH
                            ? LEAST * earth
                            : LATERAL * (earth + (loaded ? inputs.get(SURCHARGE) + inputs.get(TRAFFIC) : 0));
                },
                -onWalls,
                inputs.get(SPRINGS));
    }
}
