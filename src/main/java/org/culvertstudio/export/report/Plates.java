package org.culvertstudio.export.report;

import java.util.List;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.drawing.Drawing;
import org.culvertstudio.core.drawing.Layer;
import org.culvertstudio.core.drawing.Shape;
import org.culvertstudio.core.drawing.paper.DrawingScale;
import org.culvertstudio.core.drawing.paper.Paper;
import org.culvertstudio.core.drawing.paper.Viewport;
import org.culvertstudio.core.kind.Analysis;
import org.culvertstudio.export.report.Compositor.Style;
import org.culvertstudio.project.Evaluation;

/** A design's drawings: the section with its bars, then each layer of results. All are to standard scales. */
record Plates(Compositor type, Evaluation evaluation, Analysis analysis) {
    private static final double TALLEST = 800;
    private static final double CAPTION = 24;
    private static final double LEAST = 450;

    /** As large as the room allows; where that is little, it goes on to the next page. */
    Band section(double room) {
        return plate(
                Message.of("report.section"),
                outline(),
                evaluation.design().kind().layers().stream()
                        .filter(it -> !it.exclusive())
                        .toList(),
                room < LEAST ? TALLEST : Math.min(TALLEST, room - CAPTION));
    }

    /** No check is read from a deflected shape, so it is left out. So are the labels that the section has. */
    List<Band> results(double room) {
        Drawing outline = outline();
        var unlabelled = new Drawing(
                outline.extent(),
                outline.shapes().stream()
                        .filter(it -> !(it instanceof Shape.Label || it instanceof Shape.Caption))
                        .toList());
        return evaluation.design().kind().layers().stream()
                .filter(it -> it.exclusive()
                        && !it.equals(Layer.DEFLECTION)
                        && !analysis.layers().apply(it).isEmpty())
                .map(layer -> plate(layer.help(), unlabelled, List.of(layer), room - 2 * CAPTION))
                .toList();
    }

    private Drawing outline() {
        return evaluation.design().kind().outline(evaluation.inputs());
    }

    private Band plate(Message caption, Drawing outline, List<Layer> layers, double tallest) {
        Drawing drawing = analysis.over(outline, layers);
        if (!drawing.isToScale()) {
            double height = Math.min(tallest, LEAST);
            return new Band(
                            Paper.of(
                                            drawing,
                                            List.of(),
                                            Viewport.fitting(drawing.extent(), type.width(), height),
                                            type.lettering(),
                                            Paper.Focus.NONE)
                                    .marks(),
                            height,
                            false)
                    .over(type.block(
                            type.text(
                                    layers.isEmpty()
                                            ? evaluation.design().kind().label()
                                            : caption),
                            Style.QUIET));
        }
        DrawingScale scale = DrawingScale.within(
                Viewport.fitting(drawing.extent(), type.width(), tallest),
                type.translator().units());
        double height =
                Math.min(tallest, Viewport.heightFor(drawing.extent(), 1 / (scale.ratio() * DrawingScale.PIXEL)));
        Viewport view = scale.applyTo(
                Viewport.fitting(drawing.extent(), type.width(), height),
                drawing.extent().centre());
        return new Band(
                        Paper.of(drawing, analysis.checks(), view, type.lettering(), Paper.Focus.NONE)
                                .marks(),
                        height,
                        false)
                .over(type.block(type.translator().text("report.caption", caption, scale.text()), Style.QUIET))
                .over(new Band(List.of(), 10, false));
    }
}
