package org.culvertstudio.parts.vault;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.codes.traffic.Footprint;
import org.culvertstudio.core.mechanics.Patch;
import org.culvertstudio.core.mechanics.frame.Influence;
import org.culvertstudio.core.mechanics.frame.Response;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.parts.road.Traffic;

/** The vehicle driven over a wall, so that its worst position can be picked for any effect. */
public final class Passes {
    private static final double POINT = 0.001;

    private final List<Pass> passes = new ArrayList<>();

    /** What the vehicle does in one position, with impact and presence. */
    public record Pass(Message where, Response response) {}

    /**
     * Stands each patch on each position of the influence in turn.
     *
     * @param nil a response to no load
     * @param loads a train's patches, as the wall takes them
     */
    public Passes(Response nil, Influence influence, Traffic traffic, Function<Traffic.Train, List<Patch>> loads) {
        passes.add(new Pass(Message.of("vault.noVehicle"), nil));
        for (Traffic.Train train : traffic.trains()) {
            List<Patch> patches = loads.apply(train);
            double first = train.axles().axles().get(0).offset();
            patches.forEach(patch -> influence
                    .positions()
                    .map(x -> x - patch.centre())
                    .forEach(shift -> passes.add(new Pass(
                            Message.of(
                                    "vault.vehicleAt",
                                    train.axles().name(),
                                    Quantity.LENGTH.of(Math.rint((first + shift) * 1e3) / 1e3)),
                            influence.under(patches.stream()
                                    .map(it -> it.shifted(shift))
                                    .toList())))));
        }
    }

    /** For a model that spreads the axles along the road by itself: only their spread along the barrel is counted. */
    public static Function<Traffic.Train, List<Patch>> onTheRoad(Traffic traffic) {
        Footprint footprint = traffic.footprint();
        double share = traffic.impact() * footprint.presence() * footprint.axles() / footprint.width();
        return train -> train.axles().axles().stream()
                .map(axle ->
                        new Patch(axle.offset() - POINT / 2, axle.offset() + POINT / 2, share * axle.load() / POINT))
                .toList();
    }

    public Pass none() {
        return passes.get(0);
    }

    /** The pass with the greatest effect; no vehicle at all, if every pass lessens it. */
    public Pass worst(ToDoubleFunction<Response> effect) {
        Pass worst = none();
        double greatest = 0;
        for (Pass pass : passes) {
            double value = effect.applyAsDouble(pass.response);
            if (value > greatest + 1e-12) {
                worst = pass;
                greatest = value;
            }
        }
        return worst;
    }
}
