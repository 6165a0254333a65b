package org.culvertstudio.designs.deepplate;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.culvertstudio.core.calc.check.Progress;
import org.culvertstudio.core.calc.equation.Clause;
import org.culvertstudio.core.calc.equation.Symbol;
import org.culvertstudio.core.calc.input.Inputs;
import org.culvertstudio.core.calc.input.Refusal;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.codes.pipe.metal.Metal;
import org.culvertstudio.core.codes.plate.DeepPlate;
import org.culvertstudio.core.drawing.Layer;
import org.culvertstudio.core.drawing.Shape;
import org.culvertstudio.core.drawing.Sketch;
import org.culvertstudio.core.kind.Findings;
import org.culvertstudio.core.kind.Ladder;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.parts.concrete.Schedule;
import org.culvertstudio.parts.road.Road;
import org.culvertstudio.parts.road.RoadInputs;
import org.culvertstudio.parts.road.Traffic;
import org.culvertstudio.parts.soil.Interaction;
import org.culvertstudio.parts.soil.SoilInputs;
import org.culvertstudio.parts.soil.SoilPages;
import org.culvertstudio.parts.vault.FootingChecks;
import org.culvertstudio.parts.vault.FootingInputs;
import org.culvertstudio.parts.vault.Limits;
import org.culvertstudio.parts.vault.Passes;
import org.culvertstudio.parts.vault.RoadCase;
import org.culvertstudio.parts.vault.Shell;
import org.culvertstudio.parts.vault.Vault;
import org.culvertstudio.parts.vault.VaultInputs;
import org.culvertstudio.parts.vault.VaultKind;
import org.culvertstudio.parts.vault.WallMaterials;
import org.culvertstudio.parts.vault.plate.Plate;
import org.culvertstudio.parts.vault.plate.PlateShape;
import org.culvertstudio.parts.vault.plate.PlateSketch;
import org.culvertstudio.parts.vault.plate.SiteChecks;

/** 12.8.9: a structure of 381 × 140 steel plate, whose thrusts and moments come from the soil-structure model. */
public final class DeepPlateKind extends VaultKind {
    /** Less fill than this is far below the least cover, and cannot be meshed. */
    private static final double THINNEST_FILL = 0.15;

    public DeepPlateKind() {
        super("deep-corrugated", "arch", DeepInputs.ALL, SoilPages.after(List.of(Layer.LOADS, Layer.BARS)));
    }

    private static Plate plate(Inputs inputs) {
        return new Plate(inputs, DeepPlate.GAUGES);
    }

    @Override
    protected Optional<Refusal> impossible(Inputs inputs) {
        return PlateShape.refusal(inputs);
    }

    @Override
    protected Shell shell(Inputs inputs) {
        return Shell.of(PlateShape.of(inputs).line(), DeepPlate.DEPTH);
    }

    private static double leastEnvelope(Inputs inputs) {
        return DeepPlate.leastEnvelope(
                inputs.get(VaultInputs.SPAN),
                PlateShape.of(inputs).radiusRatio(),
                inputs.get(RoadInputs.COVER_DEPTH),
                inputs.get(DeepInputs.FIRM_TRENCH));
    }

    @Override
    protected double envelope(Inputs inputs) {
        return VaultInputs.envelope(inputs, leastEnvelope(inputs));
    }

    @Override
    protected void drawWall(Sketch sketch, Inputs inputs, Shell shell) {
        PlateSketch.wall(sketch, shell, "wall");
        PlateShape.of(inputs).label(sketch);
        PlateSketch.thickness(sketch, shell.inner(), "381 × 140", inputs.get(Plate.THICKNESS));
    }

    private WallChecks modelled(Findings found, Inputs inputs, RoadCase over, Progress progress) {
        Vault middle = PlateShape.of(inputs).line().offset(DeepPlate.DEPTH / 2);
        double lowest = middle.foot().y();
        found.shared().heading(over.name());
        Traffic traffic = traffic(found.shared(), inputs, over.road());
        var model = Interaction.of(
                inputs,
                over.road().withCover(Math.max(over.road().cover(), THINNEST_FILL)),
                new Interaction.Subject(
                        middle.half().stream().map(it -> it.plus(0, -lowest)).toList(),
                        SoilInputs.liner(plate(inputs).section(), Metal.DEEP_STEEL),
                        middle.isClosed() ? 0 : inputs.get(FootingInputs.WIDTH),
                        envelope(inputs),
                        inputs.get(SoilInputs.BACKFILL),
                        inputs.get(SoilInputs.POISSON)),
                !traffic.trains().isEmpty(),
                progress);
        model.doubt().ifPresent(found::doubt);
        return new WallChecks(
                inputs,
                plate(inputs),
                over,
                model,
                new Passes(model.permanent().times(0), model.solution().wheels(), traffic, Passes.onTheRoad(traffic)));
    }

    @Override
    protected Function<Layer, List<Shape>> check(Findings found, Inputs inputs, Progress progress) {
        PlateShape shape = PlateShape.of(inputs);
        Vault line = shape.line();
        shape.addValues(found);
        plate(inputs).addLimit(found, line.crown(), "A12-14");
        new Limits(found, line.crown(), Clause.source("12.8.9.4"))
                .atLeast(
                        "method.cover",
                        Symbol.length("H"),
                        Plate.leastFill(inputs),
                        DeepPlate.leastCover(
                                inputs.get(VaultInputs.SPAN),
                                shape.topRadius(),
                                shape.radiusRatio(),
                                plate(inputs).gauge()));
        found.holdToLimits();
        List<RoadCase> roads = RoadCase.of(inputs);
        List<WallChecks> walls = IntStream.range(0, roads.size())
                .mapToObj(
                        i -> modelled(found, inputs, roads.get(i), part -> progress.reached((i + part) / roads.size())))
                .toList();
        Interaction model = walls.get(0).model();
        Road road = roads.get(0).road();
        found.value("earth.pressure", Quantity.PRESSURE, road.overburden().soilStress(road.cover()));
        model.report(found);
        walls.forEach(it -> it.add(found));
        footing(inputs, shell(inputs))
                .ifPresent(it -> FootingChecks.add(
                        found,
                        it,
                        walls.stream().flatMap(WallChecks::serviceReactions).toList(),
                        walls.stream().flatMap(WallChecks::strengthReactions).toList()));
        found.under(Message.of("common.noCase"));
        double width = found.value("envelope.width", Quantity.LENGTH, envelope(inputs));
        new Limits(found, line.springline().plus(width / 2, 0), Clause.source("12.8.9.2"))
                .atLeast("envelope.width", Symbol.length("d"), width, leastEnvelope(inputs));
        found.under(Message.of("loads.service"));
        new Limits(found, line.springline(), Clause.source("12.8.5.3"))
                .atMost(
                        "envelope.movement",
                        Symbol.of("u", Quantity.SMALL_LENGTH),
                        model.solution().finished().movements().stream()
                                .mapToDouble(it -> Math.abs(it.x()))
                                .max()
                                .orElseThrow(),
                        0.01 * line.span());
        new SiteChecks(inputs, shape, found).add(plate(inputs).section(), Metal.DEEP_STEEL, 0.70);
        return new SoilPages(model)::draw;
    }

    @Override
    public Optional<Ladder> grades(Inputs inputs) {
        return Optional.of(plate(inputs).ladder());
    }

    @Override
    protected List<Ladder> wallLadders(Inputs inputs) {
        return List.of(plate(inputs).ladder(), Ladder.choices(DeepInputs.BOLT, Ladder.Use.REMEDY, inputs));
    }

    @Override
    protected WallMaterials materials(Inputs inputs, Schedule schedule) {
        return new WallMaterials(
                0,
                0,
                plate(inputs).weight(Metal.DEEP_STEEL, PlateShape.of(inputs).line()));
    }
}
