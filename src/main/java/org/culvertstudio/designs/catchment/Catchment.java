package org.culvertstudio.designs.catchment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.culvertstudio.core.calc.equation.Sheet;
import org.culvertstudio.core.calc.equation.Step;
import org.culvertstudio.core.calc.equation.Symbol;
import org.culvertstudio.core.calc.input.Choice;
import org.culvertstudio.core.calc.input.Group;
import org.culvertstudio.core.calc.input.Inputs;
import org.culvertstudio.core.calc.input.Measure;
import org.culvertstudio.core.calc.input.Parameter;
import org.culvertstudio.core.calc.input.Switch;
import org.culvertstudio.core.calc.input.TableDomain;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.kind.Findings;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.core.water.runoff.ConcentrationTime;
import org.culvertstudio.core.water.runoff.Flood;

/** A catchment's inputs, and the floods that follow from them. */
record Catchment(Inputs inputs) {
    private static final Group BASIN = new Group("catchment", "basin");
    private static final Group LOSSES = new Group("catchment", "losses");
    private static final Measure TIME = Measure.of(Quantity.TIME, 60, 864_000);

    enum Method {
        SCS,
        RATIONAL
    }

    static final Parameter<Method> METHOD =
            LOSSES.input("method", "scs", Choice.of(Method.class)).primary();
    static final Parameter<Double> AREA = BASIN.input(
                    "area", "25 ha", Measure.of(Quantity.LAND_AREA, 10, 1e10).usually(1e3, 1e7))
            .primary();
    private static final Parameter<OptionalDouble> CONCENTRATION =
            BASIN.input("concentrationTime", "auto", TIME.orAuto());
    private static final Parameter<Double> LENGTH = BASIN.input(
                    "channelLength",
                    "1000 m",
                    Measure.of(Quantity.LENGTH, 5, 5e5).usually(50, 10_000))
            .when(Catchment::isEstimated)
            .primary();
    private static final Parameter<Double> SLOPE = BASIN.input(
                    "channelSlope", "0.05", Measure.of(Quantity.RATIO, 1e-4, 1).usually(0.002, 0.3))
            .when(Catchment::isEstimated)
            .primary();
    private static final Parameter<Boolean> MIXED =
            LOSSES.input("severalCovers", "false", new Switch()).when(Catchment::isScs);
    private static final Parameter<Double> CURVE_NUMBER = LOSSES.input(
                    "curveNumber", "85", Measure.of(Quantity.RATIO, 1, 100).usually(40, 100))
            .when(it -> isScs(it) && !it.get(MIXED))
            .primary();
    private static final Parameter<List<Inputs>> COVERS = LOSSES.table(
                    "covers", """
            15 ha, 90
            10 ha, 74
            """, new TableDomain(List.of(AREA, CURVE_NUMBER), 200))
            .when(it -> isScs(it) && it.get(MIXED));
    private static final Parameter<Double> COEFFICIENT = LOSSES.input(
                    "runoffCoefficient",
                    "0.6",
                    Measure.of(Quantity.RATIO, 0.01, 1).usually(0.1, 1))
            .when(it -> !isScs(it))
            .primary();
    private static final Parameter<OptionalDouble> DURATION =
            LOSSES.input("stormDuration", "auto", TIME.orAuto()).when(Catchment::isScs);
    static final List<Parameter<?>> ALL = Parameter.joined(
            List.of(METHOD, AREA, LENGTH, SLOPE, CONCENTRATION, CURVE_NUMBER, COEFFICIENT, MIXED, COVERS, DURATION),
            RainInputs.ALL);

    static boolean isScs(Inputs inputs) {
        return inputs.get(METHOD) == Method.SCS;
    }

    private static boolean isEstimated(Inputs inputs) {
        return inputs.get(CONCENTRATION).isEmpty();
    }

    double concentration(Sheet sheet) {
        var symbol = Symbol.of("tc", Quantity.TIME);
        if (!isEstimated(inputs)) {
            return sheet.given(
                    "catchment.concentrationTime",
                    symbol,
                    inputs.get(CONCENTRATION).orElseThrow());
        }
        Map<Message, Double> times =
                ConcentrationTime.all(sheet, inputs.get(AREA), inputs.get(LENGTH), inputs.get(SLOPE));
        double mean = ConcentrationTime.trimmedMean(times.values());
        var rows = new ArrayList<Step.Table.Row>();
        times.forEach((author, time) -> rows.add(new Step.Table.Row(author, List.of(time))));
        rows.add(new Step.Table.Row(Message.of("catchment.trimmedMean"), List.of(mean)));
        sheet.add(new Step.Table(List.of(new Step.Table.Column(CONCENTRATION.label(), Quantity.TIME)), rows));
        return mean;
    }

    double duration(double concentration) {
        return isScs(inputs) ? inputs.get(DURATION).orElse(concentration) : concentration;
    }

    /** The covers' areas are weights, so they need not add up to the catchment's. */
    double curveNumber(Sheet sheet) {
        if (!COVERS.appliesTo(inputs)) {
            return inputs.get(CURVE_NUMBER);
        }
        double weighted = inputs.get(COVERS).stream()
                        .mapToDouble(row -> row.get(AREA) * row.get(CURVE_NUMBER))
                        .sum()
                / coveredArea();
        return sheet.given("catchment.weighted", Symbol.ratio("CN"), Math.min(100, weighted));
    }

    private double coveredArea() {
        return inputs.get(COVERS).stream().mapToDouble(row -> row.get(AREA)).sum();
    }

    void warn(Findings found) {
        if (COVERS.appliesTo(inputs) && Math.abs(coveredArea() / inputs.get(AREA) - 1) > 0.02) {
            found.warn(
                    COVERS,
                    "catchment.coversDiffer",
                    Quantity.LAND_AREA.of(coveredArea()),
                    Quantity.LAND_AREA.of(inputs.get(AREA)));
        }
    }

    /** By return period. Only the design's is written out. */
    Map<Double, Flood> floods(Sheet sheet, double concentration) {
        var floods = new TreeMap<Double, Flood>();
        RainInputs.read(inputs).forEach((period, rainfall) -> {
            Sheet on = period.equals(inputs.get(RainInputs.PERIOD)) ? sheet : Sheet.NONE;
            floods.put(
                    period,
                    isScs(inputs)
                            ? Flood.bySoilCover(
                                    on,
                                    rainfall,
                                    duration(concentration),
                                    inputs.get(AREA),
                                    concentration,
                                    curveNumber(on))
                            : Flood.rational(on, rainfall, inputs.get(AREA), concentration, inputs.get(COEFFICIENT)));
        });
        return floods;
    }

    <T> T designed(Map<Double, T> byPeriod) {
        return Objects.requireNonNull(byPeriod.get(inputs.get(RainInputs.PERIOD)));
    }
}
