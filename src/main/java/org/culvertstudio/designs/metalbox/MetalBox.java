package org.culvertstudio.designs.metalbox;

import static org.culvertstudio.core.calc.equation.Symbol.angle;
import static org.culvertstudio.core.calc.equation.Symbol.length;
import static org.culvertstudio.core.calc.equation.Symbol.moment;
import static org.culvertstudio.core.calc.equation.Symbol.ratio;
import static org.culvertstudio.core.calc.equation.Symbol.unitWeight;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.culvertstudio.core.calc.check.Comparison;
import org.culvertstudio.core.calc.equation.Clause;
import org.culvertstudio.core.calc.equation.Equation;
import org.culvertstudio.core.calc.equation.Sheet;
import org.culvertstudio.core.calc.input.Group;
import org.culvertstudio.core.calc.input.Inputs;
import org.culvertstudio.core.calc.input.Measure;
import org.culvertstudio.core.calc.input.Parameter;
import org.culvertstudio.core.calc.input.Switch;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.codes.loads.LoadFactor;
import org.culvertstudio.core.codes.plate.AxleGroup;
import org.culvertstudio.core.codes.plate.MetalBoxMoments;
import org.culvertstudio.core.codes.traffic.Impact;
import org.culvertstudio.core.kind.Findings;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.parts.cost.Prices;
import org.culvertstudio.parts.pipe.PipeInputs;
import org.culvertstudio.parts.road.Road;
import org.culvertstudio.parts.road.RoadInputs;
import org.culvertstudio.parts.vault.FootingInputs;
import org.culvertstudio.parts.vault.Limits;
import org.culvertstudio.parts.vault.RoadCase;
import org.culvertstudio.parts.vault.Vault;
import org.culvertstudio.parts.vault.VaultInputs;
import org.culvertstudio.parts.vault.plate.FormulaReactions;
import org.culvertstudio.parts.vault.plate.RelievingSlab;

/** A metal box's inputs, limits and moments. */
record MetalBox(Inputs inputs, BoxArcs arcs, MetalBoxMoments moments) {
    private static final Group WALL = new Group("vault", "ribs");

    /** 12.9.4.2's own factor on the vehicle. */
    private static final double LIVE_FACTOR = 2.0;

    static final Parameter<Double> CROWN = WALL.input(
                    "crownPlasticMoment",
                    "90 kN·m/m",
                    Measure.of(Quantity.MOMENT_PER_LENGTH, 1, 2000).usually(10, 400))
            .primary();
    static final Parameter<Double> HAUNCH = WALL.input(
                    "haunchPlasticMoment",
                    "70 kN·m/m",
                    Measure.of(Quantity.MOMENT_PER_LENGTH, 1, 2000).usually(10, 400))
            .primary();
    private static final Parameter<Boolean> RIBBED = WALL.input("ribbed", "true", new Switch());
    private static final Parameter<Double> CROWN_RIBS =
            WALL.input("crownRibSpacing", "0.457 m", Measure.of(Quantity.LENGTH, 0.1, 3));
    private static final Parameter<Double> HAUNCH_RIBS =
            WALL.input("haunchRibSpacing", "0.686 m", Measure.of(Quantity.LENGTH, 0.1, 3));
    private static final Parameter<Double> RIB_ON_LEG =
            WALL.input("ribOnLeg", "0.75 m", Measure.of(Quantity.LENGTH, 0, 3));
    private static final Parameter<Boolean> SINGLE_TYRES =
            WALL.input("singleTyres", "false", new Switch()).when(RoadInputs::hasTraffic);
    private static final Parameter<Boolean> IMPACT =
            WALL.input("addImpact", "true", new Switch()).when(RoadInputs::hasTraffic);

    private static final Set<String> UNUSED = Set.of("constructionVehicle", "constructionCover", "neglectDeepTraffic");

    static final List<Parameter<?>> INPUTS = Parameter.joined(
            List.of(
                    VaultInputs.SPAN.byDefault("4.5 m"),
                    VaultInputs.RISE,
                    BoxArcs.CROWN,
                    BoxArcs.HAUNCH,
                    BoxArcs.ANGLE,
                    CROWN,
                    HAUNCH,
                    RIBBED),
            Parameter.when(List.of(CROWN_RIBS, HAUNCH_RIBS, RIB_ON_LEG), inputs -> inputs.get(RIBBED)),
            List.of(SINGLE_TYRES, IMPACT, RoadInputs.COVER_DEPTH.byDefault("0.9 m")),
            VaultInputs.ROAD.stream()
                    .filter(it -> !UNUSED.contains(it.key()) && !it.equals(RoadInputs.COVER_DEPTH))
                    .toList(),
            FootingInputs.all("1.2 m", "0 m"),
            List.of(FootingInputs.SCOUR),
            RelievingSlab.INPUTS,
            List.of(Prices.LENGTH),
            Prices.CAST);

    private static final Equation DEAD = Equation.of(
            "vault.factoredDead", Clause.secondary("3.4.1"), moment("Mdlu"), "γEV*Mdl", ratio("γEV"), moment("Mdl"));
    private static final Equation LIVE = Equation.of(
            "vault.factoredLive",
            Clause.recalled("12.9.4.2"),
            moment("Mllu"),
            "γLL*m*IM*Mll",
            ratio("γLL"),
            ratio("m"),
            ratio("IM"),
            moment("Mll"));

    static MetalBox of(Inputs inputs) {
        return new MetalBox(
                inputs,
                BoxArcs.of(inputs).orElseThrow(),
                new MetalBoxMoments(inputs.get(VaultInputs.SPAN), inputs.get(RoadInputs.COVER_DEPTH)));
    }

    void addLimits(Findings found) {
        boolean large = moments.isLarge();
        Vault line = arcs.line();
        new Limits(found, line.crown(), Clause.source("12.9.1"))
                .between("method.cover", length("H"), moments.cover(), 0.4, 1.5);
        var limits = new Limits(found, arcs.haunch(), Clause.source("12.9.4.1"));
        // The inch tables' 8 ft 9 in is 2.667 m.
        limits.between("method.span", length("S"), moments.span(), large ? 7.8 : 2.667, large ? 11 : 7.75);
        limits.between("method.rise", length("R"), line.rise(), large ? 1.7 : 0.76, large ? 4.3 : 3.2);
        limits.atMost(
                "method.crownRadius",
                length("rc"),
                found.value("topRadius", Quantity.LENGTH, arcs.crownRadius()),
                large ? 8 : 7.56);
        limits.atLeast(
                "method.haunchRadius",
                length("rh"),
                found.value("sideRadius", Quantity.LENGTH, arcs.haunchRadius()),
                large ? 1.1 : 0.76);
        limits.between(
                "method.haunchAngle", angle("Δ"), Math.toDegrees(arcs.haunchAngle()), large ? 48 : 50, large ? 68 : 70);
        limits.between("method.leg", length("D"), found.value("legLength", Quantity.LENGTH, arcs.leg()), 0.12, 1.8);
        if (inputs.get(RIBBED)) {
            limits.atLeast(
                    "method.ribOnLeg",
                    length("L"),
                    inputs.get(RIB_ON_LEG),
                    Math.min(large ? 0.71 : 0.48, arcs.leg() - 0.076));
            var ribs = new Limits(found, line.crown(), Clause.source("12.9.1"));
            ribs.atMost("method.crownRibs", length("s"), inputs.get(CROWN_RIBS), 0.6);
            ribs.atMost("method.haunchRibs", length("s"), inputs.get(HAUNCH_RIBS), 1.37);
        }
        if (large) {
            double off = Math.max(
                    Math.abs(Math.toDegrees(arcs.haunchAngle()) / BoxArcs.LARGE_ANGLE - 1),
                    Math.max(
                            Math.abs(arcs.crownRadius() / BoxArcs.LARGE_CROWN - 1),
                            Math.abs(arcs.haunchRadius() / BoxArcs.LARGE_HAUNCH - 1)));
            found.range(
                    "method.profile",
                    arcs.haunch(),
                    Message.of("metalbox.otherProfile"),
                    sheet -> new Comparison(off, 0.02, Quantity.PERCENT, Clause.source("12.9.4.2-2")));
            if (RoadInputs.hasTraffic(inputs)) {
                found.range(
                        "method.liveSpan",
                        line.crown(),
                        Message.of("metalbox.beyondK1", Quantity.LENGTH.of(MetalBoxMoments.LIVE_SPAN)),
                        sheet -> new Comparison(
                                moments.span(),
                                MetalBoxMoments.LIVE_SPAN,
                                Quantity.LENGTH,
                                Clause.source("12.9.4.2-3")));
            }
        }
    }

    /** The pavement, a slab and a surcharge count through the mean weight of the cover, never less than the soil's. */
    private double unitWeight(RoadCase over) {
        return Math.max(
                over.road().overburden().soilWeight(),
                (over.stress(0) + new RelievingSlab(inputs).pressure()) / Math.max(moments.cover(), 0.01));
    }

    /** Returns the thrusts at the foot. */
    FormulaReactions.Thrusts addMoments(Findings found) {
        RoadCase over = RoadCase.of(inputs).get(0);
        Road road = over.road();
        Sheet sheet = found.shared();
        found.value("earth.pressure", Quantity.PRESSURE, road.overburden().soilStress(road.cover()));
        double dead = found.value("deadMoment", Quantity.MOMENT_PER_LENGTH, moments.dead(sheet, unitWeight(over)));
        boolean singles = inputs.get(SINGLE_TYRES);
        double live = AxleGroup.of(road.vehicle()).stream()
                .max(Comparator.comparingDouble(it -> moments.live(Sheet.NONE, it, singles)))
                .filter(it -> moments.cover() > 0)
                .map(it -> moments.live(sheet, it, singles))
                .orElse(0.0);
        if (!road.hasTraffic() || (moments.cover() > 0 && moments.span() <= MetalBoxMoments.LIVE_SPAN + 1e-9)) {
            found.value("liveMoment", Quantity.MOMENT_PER_LENGTH, live);
        }
        double liveFactor = LIVE_FACTOR * inputs.get(PipeInputs.IMPORTANCE);
        double presence = inputs.get(IMPACT) ? 1.2 : 1;
        double impact = inputs.get(IMPACT) ? Impact.factor(sheet, road.standard(), road.cover()) : 1;
        double factoredDead = sheet.work(
                DEAD, LoadFactor.EV_METAL_BOX.greatest() * over.factors().earthModifier(), dead);
        double factoredLive = sheet.work(LIVE, liveFactor, presence, impact, live);
        double share = found.value(
                "crownShare",
                Quantity.RATIO,
                sheet.given(
                        "metalbox.share",
                        ratio("Pc"),
                        moments.bestShare(factoredDead, factoredLive, inputs.get(CROWN), inputs.get(HAUNCH)),
                        Clause.source("12.9.4.3")));
        found.under(over.name());
        found.check(
                "wall.crown.flexure",
                arcs.line().crown(),
                next -> moments.crown(next, share, factoredDead, factoredLive, inputs.get(CROWN)));
        found.check(
                "wall.haunch.flexure",
                arcs.haunch(),
                next -> moments.haunch(next, share, factoredDead, factoredLive, inputs.get(HAUNCH)));
        return new FormulaReactions.Thrusts(
                over,
                moments.deadReaction(sheet, unitWeight(over)),
                moments.liveReaction(
                        sheet, AxleGroup.heaviest(road.vehicle()), arcs.line().rise()),
                liveFactor);
    }
}
