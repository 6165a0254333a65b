package org.culvertstudio.designs.deepplate;

import static org.culvertstudio.core.calc.equation.Symbol.force;
import static org.culvertstudio.core.calc.equation.Symbol.length;
import static org.culvertstudio.core.calc.equation.Symbol.pressure;
import static org.culvertstudio.core.calc.equation.Symbol.ratio;
import static org.culvertstudio.core.calc.equation.Symbol.stress;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.culvertstudio.core.calc.check.Comparison;
import org.culvertstudio.core.calc.equation.Clause;
import org.culvertstudio.core.calc.equation.Equation;
import org.culvertstudio.core.calc.equation.Sheet;
import org.culvertstudio.core.calc.input.Inputs;
import org.culvertstudio.core.calc.text.Keys;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.codes.loads.LoadFactor;
import org.culvertstudio.core.codes.plate.DeepPlate;
import org.culvertstudio.core.drawing.Point;
import org.culvertstudio.core.kind.Findings;
import org.culvertstudio.core.mechanics.frame.Forces;
import org.culvertstudio.core.mechanics.soil.Stage;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.parts.soil.Interaction;
import org.culvertstudio.parts.soil.SoilInputs;
import org.culvertstudio.parts.vault.FootingChecks;
import org.culvertstudio.parts.vault.LoadSum;
import org.culvertstudio.parts.vault.Passes;
import org.culvertstudio.parts.vault.RoadCase;
import org.culvertstudio.parts.vault.VaultInputs;
import org.culvertstudio.parts.vault.plate.Plate;

/** The wall under one road: at every lift of its fill, and with the vehicle in every position. */
record WallChecks(Inputs inputs, Plate plate, RoadCase over, Interaction model, Passes passes) {
    private static final Clause ANALYSIS = Clause.source("12.8.9.3.2");
    private static final Equation FLOOR = Equation.of(
            "deep.thrustFloor", ANALYSIS, force("TE"), "max(TEm, 1.3*p*S/2)", force("TEm"), pressure("p"), length("S"));
    private static final Equation THRUST = Equation.of(
            "metal.thrust",
            ANALYSIS,
            force("Tf"),
            "γEV*TE + γLL*TL",
            ratio("γEV"),
            force("TE"),
            ratio("γLL"),
            force("TL"));

    /** A combination at one station. */
    private record Case(LoadSum combination, int station, Forces forces) {}

    private LoadFactor earth() {
        return LoadFactor.EV_METAL_BOX.modified(over.factors().earthModifier());
    }

    /** The vehicle drives both ways, so the right half stands for both. */
    private IntStream stations() {
        int count = model.permanent().stations();
        return IntStream.range(count / 2, count);
    }

    private Point at(int station) {
        return model.wall().get((station + 1) / 2);
    }

    private LoadSum finished(Message name, double earth, double live, Passes.Pass pass) {
        return new LoadSum(
                name,
                List.of(
                        LoadSum.term("fill", earth, model.permanent()),
                        new LoadSum.Term(pass.where(), live, pass.response())));
    }

    private Stream<LoadSum> strength(Passes.Pass pass) {
        return Stream.of(earth().greatest(), earth().least())
                .map(it -> finished(over.name(), it, over.factors().live(), pass));
    }

    private List<Case> cases() {
        List<Stage> lifts = model.solution().stages();
        List<LoadSum> building = IntStream.range(0, lifts.size())
                .mapToObj(i -> new LoadSum(
                        Message.of("common.joined", over.name(), Message.of("soil.lift", i + 1)),
                        List.of(LoadSum.term(
                                "fill", earth().greatest(), lifts.get(i).wall()))))
                .toList();
        return stations()
                .boxed()
                .flatMap(station -> Stream.concat(
                                building.stream(),
                                Stream.of(
                                                passes.worst(
                                                        it -> it.at(station).moment()),
                                                passes.worst(
                                                        it -> -it.at(station).moment()),
                                                passes.worst(
                                                        it -> it.at(station).thrust()),
                                                passes.none())
                                        .flatMap(this::strength))
                        .map(it -> new Case(it, station, it.at(station))))
                .toList();
    }

    /** The greatest thrusts of the fill and of the vehicle are added, wherever each is. */
    double thrust(Sheet sheet) {
        double fill = stations()
                .mapToDouble(it -> model.permanent().at(it).thrust())
                .max()
                .orElseThrow();
        double wheels = stations()
                .mapToDouble(station -> passes.worst(it -> it.at(station).thrust())
                        .response()
                        .at(station)
                        .thrust())
                .max()
                .orElseThrow();
        return sheet.work(
                THRUST,
                earth().greatest(),
                sheet.work(FLOOR, fill, over.stress(0), inputs.get(VaultInputs.SPAN)),
                over.factors().live(),
                wheels);
    }

    private DeepPlate deep(Sheet sheet) {
        return DeepPlate.of(sheet, plate.section(), inputs.get(DeepInputs.PLASTIC_MOMENT));
    }

    void add(Findings found) {
        Point side = model.wall().get(model.springline());
        found.under(over.name());
        found.check("wall.area", side, sheet -> deep(Sheet.NONE).wallArea(sheet, thrust(sheet)));
        plate.seam(found, side, Keys.of(inputs.get(DeepInputs.BOLT)), this::thrust);
        if (over.finished()) {
            double stress = over.road()
                    .overburden()
                    .effectiveStress(over.road().cover()
                            + (model.wall().get(model.crown()).y() - side.y()) / 2);
            found.check("wall.buckling", side, sheet -> {
                sheet.given("deep.midStress", pressure("σv"), stress);
                return deep(Sheet.NONE)
                        .buckling(
                                sheet,
                                thrust(sheet),
                                inputs.get(SoilInputs.BACKFILL).heldModulus(stress),
                                inputs.get(SoilInputs.POISSON),
                                over.road().cover(),
                                inputs.get(VaultInputs.SPAN));
            });
        }
        List<Case> cases = cases();
        DeepPlate deep = deep(Sheet.NONE);
        add(
                found,
                "wall.combined",
                Collections.max(
                        cases,
                        Comparator.comparingDouble(
                                it -> deep.combined(Sheet.NONE, it.forces.thrust(), it.forces.moment())
                                        .ratio())),
                (sheet, forces) -> deep(sheet).combined(sheet, forces.thrust(), forces.moment()));
        Case bent = Collections.max(cases, Comparator.comparingDouble(it -> Math.abs(it.forces.moment())));
        add(
                found,
                "wall.connection",
                bent,
                (sheet, forces) ->
                        deep(sheet).connection(sheet, Math.abs(forces.moment()), inputs.get(DeepInputs.EFFICIENCY)));
        if (over.finished()) {
            found.value("thrust", Quantity.FORCE_PER_LENGTH, thrust(Sheet.NONE));
            found.value("moment", Quantity.MOMENT_PER_LENGTH, Math.abs(bent.forces.moment()));
        }
    }

    private void add(Findings found, String key, Case worst, BiFunction<Sheet, Forces, Comparison> rule) {
        found.under(worst.combination.name());
        found.check(key, at(worst.station), sheet -> {
            sheet.note(
                    "vault.forcesAt",
                    Quantity.LENGTH.of(at(worst.station).x()),
                    Quantity.LENGTH.of(at(worst.station).y()),
                    worst.combination.name());
            sheet.add(worst.combination.forcesTable(worst.station));
            return rule.apply(sheet, worst.forces);
        });
    }

    private Stream<Passes.Pass> onFooting() {
        return Stream.of(
                passes.worst(it -> it.reaction().downward()),
                passes.worst(it -> it.reaction().outward()),
                passes.worst(it -> -it.reaction().outward()),
                passes.none());
    }

    /** The first has the greatest vertical reaction. */
    Stream<FootingChecks.Load> serviceReactions() {
        return onFooting()
                .map(it -> FootingChecks.Load.of(over, finished(over.during(Message.of("loads.service")), 1, 1, it)));
    }

    Stream<FootingChecks.Load> strengthReactions() {
        return onFooting().flatMap(this::strength).map(it -> FootingChecks.Load.of(over, it));
    }
}
