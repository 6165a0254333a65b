package org.culvertstudio.designs.dropinlet;

import static org.culvertstudio.core.calc.equation.Symbol.length;
import static org.culvertstudio.core.calc.equation.Symbol.pressure;
import static org.culvertstudio.core.calc.equation.Symbol.unitWeight;
import static org.culvertstudio.designs.dropinlet.DropInlet.ALL;
import static org.culvertstudio.designs.dropinlet.DropInlet.BASE;
import static org.culvertstudio.designs.dropinlet.DropInlet.BEARING;
import static org.culvertstudio.designs.dropinlet.DropInlet.COVER;
import static org.culvertstudio.designs.dropinlet.DropInlet.FLUID;
import static org.culvertstudio.designs.dropinlet.DropInlet.HORIZONTAL;
import static org.culvertstudio.designs.dropinlet.DropInlet.LENGTH;
import static org.culvertstudio.designs.dropinlet.DropInlet.RIM;
import static org.culvertstudio.designs.dropinlet.DropInlet.SURCHARGE;
import static org.culvertstudio.designs.dropinlet.DropInlet.THICKNESS;
import static org.culvertstudio.designs.dropinlet.DropInlet.TRAFFIC;
import static org.culvertstudio.designs.dropinlet.DropInlet.VERTICAL;

import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import org.culvertstudio.core.calc.check.Comparison;
import org.culvertstudio.core.calc.check.Progress;
import org.culvertstudio.core.calc.equation.Clause;
import org.culvertstudio.core.calc.equation.Equation;
import org.culvertstudio.core.calc.equation.Symbol;
import org.culvertstudio.core.calc.input.Inputs;
import org.culvertstudio.core.calc.input.Refusal;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.codes.concrete.Materials;
import org.culvertstudio.core.drawing.Drawing;
import org.culvertstudio.core.drawing.Layer;
import org.culvertstudio.core.drawing.Point;
import org.culvertstudio.core.kind.Analysis;
import org.culvertstudio.core.kind.Bill;
import org.culvertstudio.core.kind.Findings;
import org.culvertstudio.core.kind.Ladder;
import org.culvertstudio.core.kind.NamedKind;
import org.culvertstudio.core.units.Amount;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.core.units.Unit;
import org.culvertstudio.parts.concrete.BarLadders;
import org.culvertstudio.parts.concrete.ConcreteInputs;

/** A drop inlet, as plates on springs. */
public final class DropInletKind extends NamedKind {
    private static final Layer ACROSS = Layer.view("horizontalMoment");
    private static final Layer UP = Layer.view("verticalMoment");
    private static final Clause LOADS = Clause.source("AMDC 7.5");
    private static final Equation AT_FOOT = Equation.of(
            "drop.footPressure",
            LOADS,
            pressure("pu"),
            "1.6*(γe*H + ps + pt)",
            unitWeight("γe"),
            length("H"),
            pressure("ps"),
            pressure("pt"));
    private static final Equation ON_GROUND = Equation.of(
            "drop.groundPressure",
            Clause.STATICS,
            pressure("q"),
            "(γc*V + P)/A",
            unitWeight("γc"),
            Symbol.of("V", Quantity.WATER_VOLUME),
            Symbol.of("P", Quantity.FORCE),
            Symbol.of("A", Quantity.AREA));
    private static final Equation WHEN_FULL = Equation.of(
            "drop.fullPressure",
            Clause.STATICS,
            pressure("q"),
            "q + γw*(H - V/A)",
            pressure("q"),
            unitWeight("γw"),
            length("H"),
            Symbol.of("V", Quantity.WATER_VOLUME),
            Symbol.of("A", Quantity.AREA));

    public DropInletKind() {
        super("drop-inlet", "drop", "inlet", ALL, Layer.LOADS, ACROSS, UP, Layer.BARS);
    }

    @Override
    public List<Refusal> refusals(Inputs inputs) {
        return new DropInlet(inputs).refusals();
    }

    @Override
    public List<Ladder> ladders(Inputs inputs) {
        return List.of(
                Ladder.lengths(THICKNESS, Ladder.Use.SIZE, inputs.get(THICKNESS), 0.15, 0.5, 0.025),
                BarLadders.of(HORIZONTAL, inputs, "horizontal"),
                BarLadders.of(VERTICAL, inputs, "vertical"),
                BarLadders.of(BASE, inputs, "base"),
                BarLadders.concrete(inputs),
                BarLadders.cover(COVER, inputs));
    }

    @Override
    public Optional<Bill> bill(Inputs inputs) {
        return Optional.of(new DropInlet(inputs).bill());
    }

    @Override
    public Amount expense(Inputs inputs) {
        return Quantity.MONEY.of(bill(inputs).orElseThrow().cost());
    }

    @Override
    public Drawing outline(Inputs inputs) {
        return new InletSketch(new DropInlet(inputs)).outline();
    }

    @Override
    public Analysis analyse(Inputs inputs, Progress progress) {
        var inlet = new DropInlet(inputs);
        var model = new InletModel(inlet);
        var solutions = new EnumMap<InletModel.Loading, double[]>(InletModel.Loading.class);
        for (InletModel.Loading loading : InletModel.Loading.values()) {
            progress.reached(solutions.size() / 4.0);
            solutions.put(loading, model.solve(loading));
        }
        Findings found = findings();
        found.shared().note("drop.method");
        found.value(
                "footPressure",
                Quantity.PRESSURE,
                found.shared()
                        .work(
                                AT_FOOT,
                                inputs.get(FLUID),
                                model.lengthWall.height(),
                                inputs.get(SURCHARGE),
                                inputs.get(TRAFFIC)));
        Materials.modulus(found.shared(), inputs.get(ConcreteInputs.CONCRETE_STRENGTH));
        new InletChecks(
                        inlet,
                        solutions,
                        "horizontal",
                        HORIZONTAL,
                        List.of(
                                new InletChecks.Span(model.lengthWall, true),
                                new InletChecks.Span(model.widthWall, true)))
                .addTo(found);
        new InletChecks(
                        inlet,
                        solutions,
                        "vertical",
                        VERTICAL,
                        List.of(
                                new InletChecks.Span(model.lengthWall, false),
                                new InletChecks.Span(model.widthWall, false)))
                .addTo(found);
        new InletChecks(
                        inlet,
                        solutions,
                        "base",
                        BASE,
                        List.of(new InletChecks.Span(model.base, true), new InletChecks.Span(model.base, false)))
                .addTo(found);
        var underside = new Point(inputs.get(LENGTH) / 2, 0);
        found.check("concreteCover", underside, sheet -> InletChecks.cover(sheet, inlet));
        found.under(Message.of("drop.case.full"));
        found.check("bearing", underside, sheet -> {
            double dry = sheet.work(
                    ON_GROUND,
                    inputs.get(ConcreteInputs.CONCRETE_WEIGHT),
                    inlet.volume(),
                    inputs.get(RIM),
                    inlet.plan());
            return new Comparison(
                    sheet.work(WHEN_FULL, dry, Unit.TONNE, inlet.height(), inlet.volume(), inlet.plan()),
                    inputs.get(BEARING),
                    Quantity.PRESSURE,
                    Clause.source("AMDC 7.4"));
        });
        return found.analysis(layer -> {
            var sketch = new InletSketch(inlet);
            return layer.equals(Layer.LOADS)
                    ? sketch.loads()
                    : layer.equals(Layer.BARS)
                            ? sketch.bars()
                            : sketch.moments(model, model.solve(InletModel.Loading.ALL_WALLS), layer.equals(ACROSS))
                                    .asPage();
        });
    }
}
