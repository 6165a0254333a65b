package org.culvertstudio.parts.vault;

import java.util.List;
import java.util.stream.Stream;
import org.culvertstudio.core.calc.input.Inputs;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.codes.loads.LoadGroup;
import org.culvertstudio.parts.road.Road;

/** The finished road, or the road while it is being built, with its load factors. */
public record RoadCase(Road road, LoadGroup factors, boolean finished) {
    /** The finished one comes first. */
    public static List<RoadCase> of(Inputs inputs) {
        return Stream.concat(
                        Stream.of(new RoadCase(Road.of(inputs), VaultInputs.strength(inputs), true)),
                        Road.duringConstruction(inputs).stream()
                                .map(it -> new RoadCase(it, LoadGroup.construction(it.standard()), false)))
                .toList();
    }

    public Message name() {
        return during(factors.name());
    }

    public Message during(Message group) {
        return finished ? group : Message.of("vault.whileBuilding", group);
    }

    /** The vertical stress so far below the top of the structure, with the pavement and any surcharge. */
    public double stress(double below) {
        return road.overburden().effectiveStress(road.cover() + below) + road.surcharge();
    }
}
