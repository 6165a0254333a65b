package org.culvertstudio.designs.catchment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.culvertstudio.core.calc.check.Comparison;
import org.culvertstudio.core.calc.check.Progress;
import org.culvertstudio.core.calc.equation.Clause;
import org.culvertstudio.core.calc.equation.Plot;
import org.culvertstudio.core.calc.equation.Sheet;
import org.culvertstudio.core.calc.equation.Step;
import org.culvertstudio.core.calc.equation.Symbol;
import org.culvertstudio.core.calc.input.Inputs;
import org.culvertstudio.core.calc.input.Refusal;
import org.culvertstudio.core.calc.text.Keys;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.drawing.Drawing;
import org.culvertstudio.core.drawing.Graph;
import org.culvertstudio.core.drawing.Ink;
import org.culvertstudio.core.drawing.Point;
import org.culvertstudio.core.drawing.Sketch;
import org.culvertstudio.core.kind.Analysis;
import org.culvertstudio.core.kind.Findings;
import org.culvertstudio.core.kind.NamedKind;
import org.culvertstudio.core.units.Digits;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.core.water.runoff.Flood;
import org.culvertstudio.core.water.runoff.Rainfall;
import org.culvertstudio.parts.water.WaterInputs;

/** From rainfall to the peak flow. Its checks are only the limits of its method. */
public final class CatchmentKind extends NamedKind {
    private static final double RATIONAL_AREA = 150e4;
    /** Beyond it, one point's rain for the time of concentration no longer stands for the storm. */
    private static final double SCS_AREA = 50e6;

    private static final Point NOWHERE = new Point(0, 0);

    public CatchmentKind() {
        super("catchment", "catchment", "catchment", Catchment.ALL);
    }

    @Override
    public Message basis(Inputs inputs) {
        return Message.of(
                "common.joined",
                Catchment.METHOD.optionLabel(Keys.of(inputs.get(Catchment.METHOD))),
                years(inputs.get(RainInputs.PERIOD)));
    }

    private static Message years(double period) {
        return Message.of("catchment.years", Quantity.RATIO.of(period));
    }

    @Override
    public Message sharedWork() {
        return Message.of("catchment.hydrology");
    }

    @Override
    public List<Refusal> refusals(Inputs inputs) {
        return RainInputs.refusal(inputs).stream().toList();
    }

    @Override
    public Drawing outline(Inputs inputs) {
        var catchment = new Catchment(inputs);
        Map<Double, Flood> floods = catchment.floods(Sheet.NONE, catchment.concentration(Sheet.NONE));
        Flood design = catchment.designed(floods);
        var time = new Plot.Axis(Message.of("catchment.time"), Quantity.TIME);
        var hydrographs = new ArrayList<Graph.Series>();
        floods.forEach((period, flood) -> {
            double[] flows = flood.flows();
            hydrographs.add(new Graph.Series(
                    years(period),
                    flood.equals(design) ? Ink.TOTAL_CURVE : Ink.series(hydrographs.size() % 6),
                    IntStream.range(0, flows.length)
                            .mapToObj(i -> new Point(i * flood.step(), flows[i]))
                            .toList()));
        });
        return Drawing.of(
                Graph.of(
                        time,
                        new Plot.Axis(Message.of("catchment.intensity"), Quantity.RAIN_INTENSITY),
                        List.of(
                                new Graph.Series(
                                        Message.of("catchment.rainOf", Quantity.SMALL_LENGTH.of(design.rainDepth())),
                                        Ink.SERIES_1,
                                        blocks(design.rain(), design.step())),
                                new Graph.Series(
                                        Message.of(
                                                "catchment.runoffOf", Quantity.SMALL_LENGTH.of(design.runoffDepth())),
                                        Ink.SERIES_2,
                                        blocks(design.excess(), design.step()))),
                        List.of()),
                Graph.of(
                        time,
                        new Plot.Axis(WaterInputs.FLOW.label(), Quantity.FLOW),
                        hydrographs,
                        List.of(new Graph.Event(
                                design.peakTime(),
                                Message.of(
                                        "catchment.peakOf",
                                        Quantity.FLOW.of(design.peak()),
                                        years(inputs.get(RainInputs.PERIOD)))))));
    }

    private static List<Point> blocks(double[] depths, double step) {
        var points = new ArrayList<>(List.of(new Point(0, 0)));
        for (int i = 0; i < depths.length; i++) {
            points.addAll(Sketch.points(i * step, depths[i] / step, (i + 1) * step, depths[i] / step));
        }
        points.add(new Point(depths.length * step, 0));
        return points;
    }

    @Override
    public Analysis analyse(Inputs inputs, Progress progress) {
        var catchment = new Catchment(inputs);
        Findings found = findings();
        Sheet sheet = found.shared();
        double concentration = found.value("concentrationTime", Quantity.TIME, catchment.concentration(sheet));
        sheet.heading(basis(inputs));
        Map<Double, Flood> floods = catchment.floods(sheet, concentration);
        Flood design = catchment.designed(floods);
        found.value("rainDepth", Quantity.SMALL_LENGTH, design.rainDepth());
        found.value("runoffDepth", Quantity.SMALL_LENGTH, design.runoffDepth());
        found.value("peakFlow", Quantity.FLOW, design.peak());
        found.value("peakTime", Quantity.TIME, design.peakTime());
        found.value("hydrographVolume", Quantity.WATER_VOLUME, design.volume());
        double duration = found.value("stormDuration", Quantity.TIME, catchment.duration(concentration));
        if (Catchment.isScs(inputs)) {
            found.value("lag", Quantity.TIME, 0.6 * concentration);
            found.value("weightedCurveNumber", Quantity.RATIO, catchment.curveNumber(Sheet.NONE));
            sheet.note("catchment.convolved");
            sheet.add(storm(design));
        }
        floods.forEach((period, flood) ->
                found.value("T" + Digits.significant(period, Digits.EXACT) + ".peakFlow", Quantity.FLOW, flood.peak()));
        sheet.heading(Message.of("catchment.periods"));
        sheet.add(new Step.Table(
                columns(),
                floods.entrySet().stream()
                        .map(it -> new Step.Table.Row(
                                years(it.getKey()),
                                List.of(
                                        it.getValue().rainDepth(),
                                        it.getValue().runoffDepth(),
                                        it.getValue().peak())))
                        .toList()));
        catchment.warn(found);
        limits(found, inputs, concentration, duration, design.step());
        return found.analysis(layer -> List.of());
    }

    private static List<Step.Table.Column> columns() {
        return List.of(
                new Step.Table.Column(Message.of("water.rainDepth"), Quantity.SMALL_LENGTH),
                new Step.Table.Column(Message.of("water.runoff"), Quantity.SMALL_LENGTH),
                new Step.Table.Column(WaterInputs.FLOW.label(), Quantity.FLOW));
    }

    /** What has fallen and run off so far, and the flow, in about two dozen rows through the peak. */
    private static Step storm(Flood flood) {
        double[] flows = flood.flows();
        int every = 1 + flows.length / 24;
        long peak = Math.round(flood.peakTime() / flood.step());
        return new Step.Table(
                columns(),
                IntStream.range(0, flows.length)
                        .filter(i -> (i - peak) % every == 0)
                        .mapToObj(i -> new Step.Table.Row(
                                Message.plain(Quantity.TIME.of(i * flood.step())),
                                List.of(
                                        DoubleStream.of(flood.rain()).limit(i).sum(),
                                        DoubleStream.of(flood.excess()).limit(i).sum(),
                                        flows[i])))
                        .toList());
    }

    private void limits(Findings found, Inputs inputs, double concentration, double duration, double step) {
        boolean scs = Catchment.isScs(inputs);
        double largest = scs ? SCS_AREA : RATIONAL_AREA;
        found.under(basis(inputs));
        found.range(
                "method.area",
                NOWHERE,
                Message.of("catchment.tooLarge", Quantity.LAND_AREA.of(largest)),
                sheet -> limit(
                        sheet,
                        "catchment.area",
                        inputs.get(Catchment.AREA),
                        largest,
                        Symbol.of("A", Quantity.LAND_AREA),
                        scs ? Clause.source("AMDC 3.1.7.2") : Flood.RATIONAL));
        var time = Symbol.of("t", Quantity.TIME);
        if (scs) {
            found.range(
                    "method.timeStep",
                    NOWHERE,
                    Message.of("catchment.tooLong"),
                    sheet -> limit(
                            sheet,
                            "catchment.check.timeStep",
                            step,
                            0.29 * 0.6 * concentration,
                            time,
                            Clause.recalled("NEH 630.16")));
        }
        if (duration != concentration) {
            found.range(
                    "method.stormDuration",
                    NOWHERE,
                    Message.of("catchment.tooShort"),
                    sheet -> limit(
                            sheet,
                            "catchment.concentrationTime",
                            concentration,
                            duration,
                            time,
                            Clause.source("AMDC 3.1.7.2")));
        }
        double longest = RainInputs.read(inputs).values().stream()
                .mapToDouble(Rainfall::longest)
                .min()
                .orElseThrow();
        if (Double.isFinite(longest)) {
            found.range(
                    "method.rainfall",
                    NOWHERE,
                    Message.of("catchment.beyondRain", Quantity.TIME.of(longest)),
                    sheet -> limit(sheet, "catchment.stormDuration", duration, longest, time, Clause.STATICS));
        }
    }

    private static Comparison limit(
            Sheet sheet, String nameKey, double value, double greatest, Symbol symbol, Clause clause) {
        return new Comparison(
                sheet.given(nameKey, symbol, value),
                sheet.given("catchment.limit", Symbol.of(symbol.name() + "max", symbol.quantity()), greatest, clause),
                symbol.quantity(),
                clause);
    }
}
