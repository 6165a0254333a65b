package org.culvertstudio.parts.vault.concrete;

import static org.culvertstudio.parts.vault.concrete.FrameInputs.LANE_LOAD;
import static org.culvertstudio.parts.vault.concrete.FrameInputs.LATERAL_MAX;
import static org.culvertstudio.parts.vault.concrete.FrameInputs.LATERAL_MIN;
import static org.culvertstudio.parts.vault.concrete.FrameInputs.ROTATION;
import static org.culvertstudio.parts.vault.concrete.FrameInputs.SETTLEMENT;
import static org.culvertstudio.parts.vault.concrete.FrameInputs.SIDE_FILL;
import static org.culvertstudio.parts.vault.concrete.FrameInputs.SPREAD;
import static org.culvertstudio.parts.vault.concrete.FrameInputs.STIFFNESS;
import static org.culvertstudio.parts.vault.concrete.FrameInputs.all;
import static org.culvertstudio.parts.vault.concrete.FrameInputs.isFixed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.culvertstudio.core.calc.equation.Clause;
import org.culvertstudio.core.calc.equation.Sheet;
import org.culvertstudio.core.calc.equation.Symbol;
import org.culvertstudio.core.calc.input.Inputs;
import org.culvertstudio.core.codes.loads.BoxEarthLoad;
import org.culvertstudio.core.codes.loads.LoadFactor;
import org.culvertstudio.core.codes.loads.LoadGroup;
import org.culvertstudio.core.codes.traffic.TrafficSurcharge;
import org.culvertstudio.core.drawing.Point;
import org.culvertstudio.core.kind.Findings;
import org.culvertstudio.core.mechanics.Overburden;
import org.culvertstudio.core.mechanics.Patch;
import org.culvertstudio.core.mechanics.frame.Influence;
import org.culvertstudio.core.mechanics.frame.Response;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.core.units.Unit;
import org.culvertstudio.parts.concrete.ConcreteInputs;
import org.culvertstudio.parts.road.Road;
import org.culvertstudio.parts.road.RoadInputs;
import org.culvertstudio.parts.road.Traffic;
import org.culvertstudio.parts.vault.LoadSum;
import org.culvertstudio.parts.vault.Passes;
import org.culvertstudio.parts.vault.RoadCase;
import org.culvertstudio.parts.vault.VaultInputs;

/** The loads on a rib under one road, and their worst combinations for any effect. */
final class RibLoads {
    /** 3.6.1.3.3: up to this span the axles act alone. */
    private static final double AXLES_ALONE = 15 * Unit.FOOT;

    private final Inputs inputs;
    private final RoadCase over;
    private final LoadFactor vertical;
    private final Response weight;
    private final Response fill;
    private final Response pavement;
    private final Response surcharge;
    private final Response lateral;
    private final Response approach;
    private final Passes passes;
    private final List<Response> lanes = new ArrayList<>();
    private final Map<String, Response> movements = new LinkedHashMap<>();

    RibLoads(
            Findings found,
            Inputs inputs,
            Rib rib,
            RibModel model,
            RoadCase over,
            LoadFactor vertical,
            Traffic traffic) {
        this.inputs = inputs;
        this.over = over;
        this.vertical = vertical.modified(over.factors().earthModifier());
        Sheet sheet = found.shared();
        Road road = over.road();
        Overburden ground = road.overburden();
        Point top = rib.half().get(0).face();
        double half = rib.half().get(rib.half().size() - 1).face().x();
        double factor =
                BoxEarthLoad.interactionFactor(sheet, road.cover(), 2 * half, inputs.get(SIDE_FILL), Optional.empty());
        double earth =
                sheet.given("vault.earthPressure", Symbol.pressure("pEV"), factor * ground.soilStress(road.cover()));
        weight = model.selfWeight(inputs.get(ConcreteInputs.CONCRETE_WEIGHT));
        fill = model.pressed(below -> earth + ground.soilWeight() * below, below -> 0);
        Response even = model.pressed(below -> 1, below -> 0);
        pavement = even.times(ground.pavementStress());
        surcharge = even.times(road.surcharge());
        sheet.given("vault.stressAtTop", Symbol.pressure("σv"), over.stress(0));
        sheet.given("vault.stressAtFoot", Symbol.pressure("σv"), over.stress(top.y()));
        lateral = model.pressed(below -> 0, over::stress);
        double beside = road.hasTraffic()
                ? ground.soilWeight()
                        * TrafficSurcharge.height(sheet, road.standard(), road.cover() + top.y())
                        * inputs.get(RoadInputs.VEHICLE_SCALE)
                : 0;
        approach = model.pressed(below -> 0, below -> beside * inputs.get(LATERAL_MAX));
        Influence influence = model.influence();
        passes = new Passes(even.times(0), influence, traffic, traffic::loads);
        double lane = traffic.trains().isEmpty() || !over.finished()
                ? 0
                : laneLoad(road) * inputs.get(RoadInputs.VEHICLE_SCALE);
        if (lane > 0) {
            double pressure = sheet.given("vault.laneLoad", Symbol.pressure("pLL"), lane, Clause.recalled("3.6.1.2.4"))
                    * traffic.footprint().presence();
            Stream.of(
                            new Patch(-half, half, pressure),
                            new Patch(-half, 0, pressure),
                            new Patch(0, half, pressure),
                            new Patch(-half / 3, half / 3, pressure))
                    .forEach(it -> lanes.add(influence.under(List.of(it))));
        }
        double kept = inputs.get(STIFFNESS);
        movements.put("spread", model.moved(kept * inputs.get(SPREAD), 0, 0));
        if (isFixed(inputs)) {
            double turn = kept * Math.toRadians(inputs.get(ROTATION));
            movements.put("settlement", model.moved(0, -kept * inputs.get(SETTLEMENT), 0));
            movements.put("rightRotation", model.moved(0, 0, turn));
            movements.put("leftRotation", model.leftTurned(turn));
        }
        if (over.finished()) {
            found.value("earth.interactionFactor", Quantity.RATIO, factor);
            found.value("earth.pressure", Quantity.PRESSURE, earth);
            found.value("live.pressure", Quantity.PRESSURE, traffic.greatestPressure());
            Map<String, Response> named = new LinkedHashMap<>();
            named.put("DC", weight);
            named.put("EV", fill);
            named.put("EH", lateral.times(inputs.get(LATERAL_MAX)));
            named.put("SE", model.moved(kept * inputs.get(SPREAD), 0, 0));
            named.forEach((load, response) -> {
                found.value(
                        load + ".crown.moment",
                        Quantity.MOMENT_PER_LENGTH,
                        response.atNode(rib.halfPieces().size()).moment());
                found.value(
                        load + ".foot.vertical",
                        Quantity.FORCE_PER_LENGTH,
                        response.reaction().downward());
                found.value(
                        load + ".foot.horizontal",
                        Quantity.FORCE_PER_LENGTH,
                        response.reaction().outward());
                found.value(
                        load + ".foot.moment",
                        Quantity.MOMENT_PER_LENGTH,
                        response.reaction().moment());
            });
        }
    }

    /** 9.3 kN/m, or CIRSOC's 15, over a width of 3 m. */
    private double laneLoad(Road road) {
        RoadInputs.VehicleChoice vehicle = inputs.get(RoadInputs.VEHICLE);
        double own = vehicle == RoadInputs.VehicleChoice.HL_93
                ? 3.1
                : vehicle == RoadInputs.VehicleChoice.CIRSOC_801 ? 5 : 0;
        return inputs.get(LANE_LOAD).orElse(road.hasTraffic() && inputs.get(VaultInputs.SPAN) > AXLES_ALONE ? own : 0);
    }

    RoadCase over() {
        return over;
    }

    /** The vehicle and its lane, placed for an effect. */
    List<LoadSum.Term> traffic(double factor, ToDoubleFunction<Response> effect) {
        Passes.Pass pass = passes.worst(effect);
        return Stream.concat(
                        Stream.of(new LoadSum.Term(pass.where(), factor, pass.response())),
                        lanes.stream()
                                .max(Comparator.comparingDouble(effect))
                                .filter(it -> effect.applyAsDouble(it) > 0)
                                .map(it -> LoadSum.term("lane", factor, it))
                                .stream())
                .toList();
    }

    /**
     * The vertical and lateral loads, each at its greatest and least, with and without traffic, and with every movement
     * in the sense that adds to an effect.
     */
    List<LoadSum> combinations(boolean strength, ToDoubleFunction<Response> effect) {
        LoadGroup factors = strength ? over.factors() : LoadGroup.unfactored("loads.service", 1);
        List<LoadSum.Term> moving = movements.entrySet().stream()
                .map(it -> LoadSum.term(it.getKey(), effect.applyAsDouble(it.getValue()) < 0 ? -1 : 1, it.getValue()))
                .toList();
        List<LoadSum.Term> traffic = traffic(factors.live(), effect);
        var all = new ArrayList<LoadSum>();
        for (boolean heavy : strength ? List.of(true, false) : List.of(true)) {
            var dead = new LoadSum(
                            over.during(factors.name()),
                            List.of(
                                    LoadSum.term("weight", factors.concrete().of(heavy), weight),
                                    LoadSum.term("earth", strength ? vertical.of(heavy) : 1, fill),
                                    LoadSum.term("pavement", factors.pavement().of(heavy), pavement),
                                    LoadSum.term(
                                            "surcharge", factors.surcharge().of(heavy), surcharge)))
                    .plus(moving);
            var pressed = dead.plus(
                    List.of(LoadSum.term("lateral", factors.lateral().greatest() * inputs.get(LATERAL_MAX), lateral)));
            var slack = dead.plus(
                    List.of(LoadSum.term("lateral", factors.halvedLateral() * inputs.get(LATERAL_MIN), lateral)));
            var approached = pressed.plus(List.of(LoadSum.term("approach", factors.live(), approach)));
            all.addAll(
                    List.of(slack.plus(traffic), pressed.plus(traffic), approached.plus(traffic), slack, approached));
        }
        return all;
    }
}
