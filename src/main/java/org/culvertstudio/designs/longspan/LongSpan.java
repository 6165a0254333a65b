package org.culvertstudio.designs.longspan;

import static org.culvertstudio.core.calc.equation.Symbol.angle;
import static org.culvertstudio.core.calc.equation.Symbol.force;
import static org.culvertstudio.core.calc.equation.Symbol.length;
import static org.culvertstudio.core.calc.equation.Symbol.pressure;
import static org.culvertstudio.core.calc.equation.Symbol.ratio;
import static org.culvertstudio.core.calc.equation.Symbol.unitWeight;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.culvertstudio.core.calc.equation.Clause;
import org.culvertstudio.core.calc.equation.Equation;
import org.culvertstudio.core.calc.equation.Sheet;
import org.culvertstudio.core.calc.equation.Symbol;
import org.culvertstudio.core.calc.input.Choice;
import org.culvertstudio.core.calc.input.Count;
import org.culvertstudio.core.calc.input.Inputs;
import org.culvertstudio.core.calc.input.Measure;
import org.culvertstudio.core.calc.input.Parameter;
import org.culvertstudio.core.calc.text.Keys;
import org.culvertstudio.core.codes.pipe.metal.Corrugation;
import org.culvertstudio.core.codes.pipe.metal.Gauges;
import org.culvertstudio.core.codes.pipe.metal.Metal;
import org.culvertstudio.core.codes.pipe.metal.RingCompression;
import org.culvertstudio.core.codes.plate.AxleGroup;
import org.culvertstudio.core.codes.plate.LongSpanTable;
import org.culvertstudio.core.codes.traffic.Axle;
import org.culvertstudio.core.drawing.Point;
import org.culvertstudio.core.kind.Findings;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.parts.cost.Prices;
import org.culvertstudio.parts.pipe.metal.Bolts;
import org.culvertstudio.parts.pipe.metal.CrownPressure;
import org.culvertstudio.parts.road.Road;
import org.culvertstudio.parts.road.Traffic;
import org.culvertstudio.parts.vault.FootingInputs;
import org.culvertstudio.parts.vault.Limits;
import org.culvertstudio.parts.vault.RoadCase;
import org.culvertstudio.parts.vault.Shell;
import org.culvertstudio.parts.vault.Vault;
import org.culvertstudio.parts.vault.VaultInputs;
import org.culvertstudio.parts.vault.plate.FormulaReactions;
import org.culvertstudio.parts.vault.plate.Plate;
import org.culvertstudio.parts.vault.plate.PlateShape;
import org.culvertstudio.parts.vault.plate.RelievingSlab;
import org.culvertstudio.parts.vault.plate.SiteChecks;

/** A long-span structure's inputs, limits and ring thrust. */
record LongSpan(Inputs inputs, PlateShape shape, Plate plate) {
    /** Table 12.5.5-1, on the wall's area. */
    static final double PHI = 0.67;

    private static final Gauges GAUGES = Gauges.corrugated("steel", "152x51");
    private static final double LANE = 3.6;

    /** The special features of 12.8.3.5. */
    enum Stiffeners {
        NONE,
        THRUST_BEAMS,
        RIBS
    }

    static final Parameter<Bolts> BOLTS = Plate.WALL.input("bolts", "4", Choice.of(Bolts.class));
    static final Parameter<Stiffeners> STIFFENERS =
            VaultInputs.SHAPE.input("stiffeners", "thrust-beams", Choice.of(Stiffeners.class));
    private static final Parameter<Double> RIB_INERTIA = VaultInputs.SHAPE
            .input("ribbedInertia", "3000 mm4/mm", Measure.of(Quantity.INERTIA_PER_LENGTH, 1e-7, 1e-3))
            .when(inputs -> inputs.get(STIFFENERS) == Stiffeners.RIBS);
    private static final Parameter<Double> SIDE_BEARING = VaultInputs.FILL.input(
            "sideBearing", "150 kPa", Measure.of(Quantity.PRESSURE, 20, 5000).usually(50, 600));
    private static final Parameter<Integer> ROAD_LANES =
            VaultInputs.FILL.input("roadLanes", "2", new Count(1, 8)).when(inputs -> !SiteChecks.isClosed(inputs));

    static final List<Parameter<?>> INPUTS = Parameter.joined(
            List.of(
                    PlateShape.FORM.within(new Choice<>(List.of(
                            PlateShape.Form.LOW_PROFILE_ARCH,
                            PlateShape.Form.HIGH_PROFILE_ARCH,
                            PlateShape.Form.ELLIPSE,
                            PlateShape.Form.PEAR))),
                    VaultInputs.SPAN,
                    VaultInputs.RISE),
            PlateShape.ARCS,
            List.of(STIFFENERS, RIB_INERTIA, Plate.THICKNESS, BOLTS, Plate.CORROSION),
            VaultInputs.ROAD,
            Parameter.when(FootingInputs.all("2.4 m", "0 m"), inputs -> !SiteChecks.isClosed(inputs)),
            List.of(VaultInputs.ENVELOPE, SIDE_BEARING, ROAD_LANES),
            SiteChecks.INPUTS,
            RelievingSlab.INPUTS,
            List.of(Prices.LENGTH, Prices.PIPE),
            Prices.CAST);

    private static final Clause FOOTINGS = Clause.source("12.8.4.2");
    private static final Equation THRUST =
            Equation.of("metal.thrust", Clause.source("12.8.3.2"), force("T"), "P*RT", pressure("P"), length("RT"));
    private static final Equation ENVELOPE = Equation.of(
            "vault.least",
            Clause.source("12.8.5.3-2"),
            length("d"),
            "max(T/PBrg - Rc, dmin)",
            force("T"),
            pressure("PBrg"),
            length("Rc"),
            length("dmin"));
    private static final Equation DEAD = Equation.of(
            "vault.deadReaction",
            FOOTINGS,
            force("VDL"),
            "(p*S + γs*(h*S - AT))/2",
            pressure("p"),
            length("S"),
            unitWeight("γs"),
            length("h"),
            Symbol.of("AT", Quantity.AREA));
    private static final Equation LIVE = Equation.of(
            "vault.liveReaction",
            FOOTINGS,
            force("VLL"),
            "n*AL/(w + 2*H1)",
            ratio("n"),
            Symbol.of("AL", Quantity.FORCE),
            length("w"),
            length("H1"));

    static LongSpan of(Inputs inputs) {
        return new LongSpan(inputs, PlateShape.of(inputs), new Plate(inputs, GAUGES));
    }

    Shell shell() {
        return Shell.of(shape.line(), Corrugation.STEEL_PLATE.depth());
    }

    /** A wedge on the right, at the end of the top arc. */
    List<Point> thrustBeam() {
        double size = 0.05 * shape.line().span();
        Point low = shape.shoulder().plus(0, Corrugation.STEEL_PLATE.depth());
        Point high = low.plus(-size * Math.cos(shape.halfAngle()), size * Math.sin(shape.halfAngle()));
        return List.of(low, new Point(low.x(), high.y()), high);
    }

    void addLimits(Findings found) {
        shape.addValues(found);
        Vault line = shape.line();
        var limits = new Limits(found, line.crown(), LongSpanTable.CLAUSE);
        limits.atMost("method.radius", length("R"), Math.max(shape.topRadius(), shape.lowerRadius()), 7.6);
        limits.atMost("method.topAngle", angle("θ"), Math.toDegrees(2 * shape.halfAngle()), 80);
        limits.between("method.radiusRatio", ratio("k"), shape.radiusRatio(), 2, 5);
        if (!line.isClosed()) {
            new Limits(found, line.crown(), Clause.source("12.7.1"))
                    .atLeast("method.riseRatio", ratio("ρ"), line.rise() / line.span(), 0.3);
        }
        plate.addLimit(found, line.crown(), "A12-3");
        limits.atLeast(
                "method.thickness",
                Symbol.of("t", Quantity.SMALL_LENGTH),
                plate.gauge(),
                LongSpanTable.leastThickness(shape.topRadius()));
        limits.atLeast(
                "method.cover",
                length("H"),
                Plate.leastFill(inputs),
                LongSpanTable.leastCover(shape.topRadius(), equivalentGauge()));
        new Limits(found, shape.shoulder(), Clause.source("12.8.3.5"))
                .require("method.stiffeners", inputs.get(STIFFENERS) != Stiffeners.NONE);
    }

    /** With ribs, the cover is that of the thickest plain plate that is no stiffer. */
    private double equivalentGauge() {
        return DoubleStream.of(GAUGES.thicknesses())
                .filter(it ->
                        RIB_INERTIA.appliesTo(inputs) && GAUGES.section(it).inertia() <= inputs.get(RIB_INERTIA))
                .reduce(plate.gauge(), Math::max);
    }

    private CrownPressure onCrown(RoadCase over, Traffic traffic) {
        Road road = over.road();
        return new CrownPressure(
                road.overburden().soilStress(road.cover())
                        + (over.finished() ? new RelievingSlab(inputs).pressure() : 0),
                road.overburden().pavementStress(),
                road.surcharge(),
                0,
                traffic.greatestPressure()
                        * traffic.impact()
                        * traffic.footprint().presence());
    }

    void addThrust(Findings found, RoadCase over, Traffic traffic) {
        CrownPressure pressure = onCrown(over, traffic);
        ToDoubleFunction<Sheet> thrust =
                sheet -> sheet.work(THRUST, pressure.factored(sheet, over.factors()), shape.topRadius());
        if (over.finished()) {
            found.value(
                    "earth.pressure",
                    Quantity.PRESSURE,
                    found.shared().given("metal.earthPressure", Symbol.pressure("pEV"), pressure.earth()));
            found.value("live.pressure", Quantity.PRESSURE, traffic.greatestPressure());
            found.value("thrust", Quantity.FORCE_PER_LENGTH, thrust.applyAsDouble(Sheet.NONE));
        }
        found.under(over.name());
        var ring = new RingCompression(2 * shape.topRadius(), plate.section(), Metal.STEEL, PHI, 0);
        found.check("wall.area", shape.shoulder(), sheet -> ring.wallArea(sheet, thrust.applyAsDouble(sheet)));
        plate.seam(found, shape.shoulder(), Keys.of(inputs.get(BOLTS)), thrust);
    }

    double leastEnvelope(Sheet sheet, Traffic traffic) {
        double pressure = sheet.given(
                "metal.servicePressure",
                Symbol.pressure("P"),
                onCrown(RoadCase.of(inputs).get(0), traffic).service());
        return sheet.work(
                ENVELOPE,
                sheet.work(THRUST, pressure, shape.topRadius()),
                inputs.get(SIDE_BEARING),
                shape.sideRadius(),
                1.8);
    }

    /** The axle load is half of all that the vehicle has, and no less than its heaviest group. */
    FormulaReactions.Thrusts reactions(Sheet sheet, RoadCase over) {
        Vault line = shape.line();
        Road road = over.road();
        double level = line.springline().y();
        double dead = sheet.work(
                DEAD,
                over.stress(0) + (over.finished() ? new RelievingSlab(inputs).pressure() : 0),
                line.span(),
                road.overburden().soilWeight(),
                line.rise() - level,
                line.areaAbove(level));
        double depth = road.cover() + line.rise();
        double axles = road.vehicle().trains().stream()
                .mapToDouble(it -> it.axles().stream().mapToDouble(Axle::load).sum() / 2)
                .reduce(AxleGroup.heaviest(road.vehicle()), Math::max);
        int lanes = Math.min((int) (2 * depth / LANE + 2), over.finished() ? inputs.get(ROAD_LANES) : 1);
        double live = sheet.work(LIVE, lanes, axles, 2.4, depth);
        sheet.given("vault.returnAngle", angle("Δ"), Math.toDegrees(shape.returnAngle()));
        return new FormulaReactions.Thrusts(over, dead, live, over.factors().live());
    }
}
