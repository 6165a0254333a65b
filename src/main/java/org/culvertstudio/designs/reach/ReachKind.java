package org.culvertstudio.designs.reach;

import java.util.ArrayList;
import java.util.List;
import org.culvertstudio.core.calc.check.Comparison;
import org.culvertstudio.core.calc.check.Progress;
import org.culvertstudio.core.calc.equation.Clause;
import org.culvertstudio.core.calc.equation.Equation;
import org.culvertstudio.core.calc.equation.Sheet;
import org.culvertstudio.core.calc.equation.Step;
import org.culvertstudio.core.calc.equation.Symbol;
import org.culvertstudio.core.calc.input.Inputs;
import org.culvertstudio.core.calc.input.Refusal;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.drawing.Drawing;
import org.culvertstudio.core.drawing.Layer;
import org.culvertstudio.core.drawing.Point;
import org.culvertstudio.core.kind.Analysis;
import org.culvertstudio.core.kind.Findings;
import org.culvertstudio.core.kind.NamedKind;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.core.water.culvert.Barrel;
import org.culvertstudio.core.water.culvert.Crossing;
import org.culvertstudio.core.water.stream.CrossSection;
import org.culvertstudio.core.water.stream.StreamProfile;
import org.culvertstudio.parts.water.WaterInputs;

/** The flood through surveyed sections, and its hazard, before and after a culvert is built or replaced. */
public final class ReachKind extends NamedKind {
    private static final Layer SECTION = Layer.view("section");
    private static final Equation ALLOWED = Equation.of(
            "reach.allowedDepth",
            Clause.STATICS,
            Symbol.length("ymax"),
            "y0 + r",
            Symbol.length("y0"),
            Symbol.length("r"));

    public ReachKind() {
        super("reach", "reach", "reach", ReachInputs.ALL, Layer.WATER, SECTION);
    }

    @Override
    public Message sharedWork() {
        return WaterInputs.HYDRAULICS;
    }

    @Override
    public List<Refusal> refusals(Inputs inputs) {
        return ReachInputs.refusals(inputs);
    }

    @Override
    public Drawing outline(Inputs inputs) {
        return new ReachSketch(inputs).outline();
    }

    @Override
    public Analysis analyse(Inputs inputs, Progress progress) {
        StreamProfile.Reach reach = ReachInputs.reach(inputs);
        double flow = WaterInputs.flow(inputs);
        var before = new StreamProfile(reach, ReachInputs.culvert(inputs, false), flow);
        progress.reached(0.5);
        var after = new StreamProfile(reach, ReachInputs.culvert(inputs, true), flow);
        Findings found = findings();
        found.shared().note("reach.method");
        report(found, inputs, "before.", "reach.group.before", before);
        report(found, inputs, "", "reach.after", after);
        found.under(WaterInputs.loadCase(inputs));
        var drawn = new ReachSketch(inputs);
        limits(found, inputs, reach, drawn, List.of(before, after));
        compare(found, inputs, drawn, before.atSections(), after.atSections());
        ReachInputs.culvert(inputs, true).ifPresent(culvert -> {
            Barrel barrel = culvert.crossing().barrel();
            Crossing.Passage passage = after.passage().orElseThrow();
            found.value("headwaterDepth", Quantity.LENGTH, passage.headwater());
            found.value("tailwaterDepth", Quantity.LENGTH, passage.tailwater());
            found.value("overtoppingFlow", Quantity.FLOW, passage.roadFlow());
            found.check(
                    "freeboard",
                    drawn.at(culvert.station(), barrel.inletInvert() + passage.headwater()),
                    sheet -> WaterInputs.freeboard(
                            sheet,
                            inputs,
                            culvert.crossing()
                                    .pass(sheet, flow, q -> passage.tailwater())
                                    .headwater(),
                            culvert.crossing().road().level() - barrel.inletInvert()));
        });
        return found.analysis(layer -> layer.equals(SECTION)
                ? new ReachSketch(inputs).section(before, after).asPage()
                : new ReachSketch(inputs).water(before, after));
    }

    private static void report(Findings found, Inputs inputs, String prefix, String heading, StreamProfile profile) {
        var rows = new ArrayList<Step.Table.Row>();
        for (StreamProfile.Stage stage : profile.atSections()) {
            String key = prefix + "section" + (rows.size() + 1);
            Hazard hazard = Hazard.of(inputs, stage);
            found.value(key + ".hazard", Quantity.RATIO, hazard.number());
            rows.add(new Step.Table.Row(
                    Message.of(
                            stage.supercritical() ? "reach.fastRow" : "reach.slowRow",
                            Quantity.LEVEL.of(stage.station()),
                            hazard.label()),
                    List.of(
                            stage.bed(),
                            found.value(key + ".level", Quantity.LEVEL, stage.level()),
                            stage.energy(),
                            found.value(key + ".depth", Quantity.LENGTH, stage.depth()),
                            found.value(key + ".velocity", Quantity.VELOCITY, stage.velocity()))));
        }
        found.shared().heading(Message.of(heading));
        found.shared()
                .add(new Step.Table(
                        List.of(
                                new Step.Table.Column(Message.of("reach.bed"), Quantity.LEVEL),
                                new Step.Table.Column(Message.of("water.level"), Quantity.LEVEL),
                                new Step.Table.Column(Message.of("water.energy"), Quantity.LEVEL),
                                new Step.Table.Column(Message.of("water.depth"), Quantity.LENGTH),
                                new Step.Table.Column(Message.of("water.velocity"), Quantity.VELOCITY)),
                        rows));
    }

    /** Whatever is outside the method leaves every later check in doubt. */
    private static void limits(
            Findings found, Inputs inputs, StreamProfile.Reach reach, ReachSketch drawn, List<StreamProfile> profiles) {
        var doubts = new ArrayList<Message>();
        for (StreamProfile profile : profiles) {
            List<StreamProfile.Stage> stages = profile.atSections();
            for (int i = 0; i < stages.size(); i++) {
                CrossSection section = reach.sections().get(i);
                StreamProfile.Stage stage = stages.get(i);
                Message spills = Message.of("reach.spills", Quantity.LEVEL.of(stage.station()));
                found.range(
                        "method.survey",
                        drawn.at(stage.station(), section.brim()),
                        spills,
                        sheet -> new Comparison(
                                depth(sheet, "water.depth", stage),
                                sheet.given(
                                        "water.heightAvailable", Symbol.length("H"), section.brim() - section.bed()),
                                Quantity.LENGTH,
                                Clause.STATICS));
                if (stage.level() > section.brim()) {
                    doubts.add(spills);
                }
            }
        }
        List<StreamProfile.Stage> all =
                profiles.stream().flatMap(it -> it.everywhere().stream()).toList();
        List<StreamProfile.Stage> unsettled =
                all.stream().filter(it -> !it.settled()).toList();
        boolean open = reach.outflowLevel().isEmpty() && reach.outflowSlope() <= 0 && WaterInputs.flow(inputs) > 0;
        StreamProfile.Stage first = unsettled.isEmpty() ? all.get(all.size() - 1) : unsettled.get(0);
        Message why = open
                ? Message.of("reach.noOutflow")
                : Message.of("reach.unsettled", Quantity.LEVEL.of(first.station()));
        int count = unsettled.size() + (open ? 1 : 0);
        found.range(
                "method.convergence",
                drawn.at(first.station(), first.bed()),
                why,
                sheet -> new Comparison(
                        sheet.given("reach.unsettledSteps", Symbol.ratio("n"), count),
                        0,
                        Quantity.RATIO,
                        Clause.STATICS));
        if (count > 0) {
            found.doubt(why);
        }
        doubts.forEach(found::doubt);
    }

    private static double depth(Sheet sheet, String nameKey, StreamProfile.Stage stage) {
        sheet.note("reach.atStation", Quantity.LEVEL.of(stage.station()));
        return sheet.given(nameKey, Symbol.length("y"), stage.depth());
    }

    private static void compare(
            Findings found,
            Inputs inputs,
            ReachSketch drawn,
            List<StreamProfile.Stage> before,
            List<StreamProfile.Stage> after) {
        for (int i = 0; i < after.size(); i++) {
            StreamProfile.Stage was = before.get(i);
            StreamProfile.Stage now = after.get(i);
            Point place = drawn.at(now.station(), Double.isFinite(now.level()) ? now.level() : now.bed());
            Message where = Message.of("reach.atStation", Quantity.LEVEL.of(now.station()));
            found.add(found.worked(
                            "rise",
                            place,
                            sheet -> new Comparison(
                                    depth(sheet, "reach.depthAfter", now),
                                    sheet.work(ALLOWED, was.depth(), inputs.get(ReachInputs.RISE)),
                                    Quantity.LENGTH,
                                    Clause.STATICS))
                    .at(where));
            found.add(found.worked(
                            "hazard",
                            place,
                            sheet -> new Comparison(
                                    classed(sheet, inputs, "reach.after", now),
                                    classed(sheet, inputs, "reach.group.before", was),
                                    Quantity.RATIO,
                                    Clause.source("AMDC 5.2")))
                    .at(where));
        }
    }

    private static int classed(Sheet sheet, Inputs inputs, String when, StreamProfile.Stage stage) {
        Hazard hazard = Hazard.of(inputs, stage);
        sheet.note(
                "reach.classed",
                Message.of(when),
                Quantity.LEVEL.of(stage.station()),
                Quantity.LENGTH.of(stage.depth()),
                Quantity.VELOCITY.of(stage.velocity()),
                hazard.label(),
                hazard.number());
        return hazard.number();
    }
}
