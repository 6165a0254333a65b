package org.culvertstudio.studio.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.culvertstudio.core.drawing.Layer;
import org.culvertstudio.studio.viewmodel.results.DrawingViewModel;
import org.junit.jupiter.api.Test;

class LiftsTest {
    private final Desk desk = new Desk();
    private final DrawingViewModel drawing = desk.studio.drawing();

    @Test
    void theSliderStepsThroughTheLiftsOfAStagedLayerAlone() {
        desk.studio.files().openSample("deep-corrugated");
        desk.settle();
        assertThat(drawing.lifts()).isZero();
        drawing.show(Layer.staged("mesh"), true);
        assertThat(drawing.lift()).isEqualTo(drawing.lifts()).isGreaterThan(6);
        drawing.showLift(2);
        assertThat(drawing.shownLayers()).contains(Layer.staged("mesh").atLift(2));
    }

    @Test
    void theOutlineFollowsAnEditBeforeTheModelIsSolved() {
        desk.studio.files().openSample("deep-corrugated");
        desk.settle();
        desk.paper();
        desk.type("span", "8");
        desk.paper();
        assertThat(desk.studio.results().upToDate().get()).isFalse();
        assertThat(drawing.grip("span").orElseThrow().x()
                        - drawing.grip("rise").orElseThrow().x())
                .isCloseTo(4 * drawing.view().scale(), withinPercentage(0.5));
    }

    @Test
    void aPipeOffersTheModelsLayersOnlyWhenItIsSwitchedOn() {
        desk.studio.files().openSample("metal-pipe");
        desk.settle();
        assertThat(drawing.offeredLayers()).noneMatch(Layer::isStaged);
        desk.studio.files().openSample("soil-arching");
        desk.settle();
        assertThat(drawing.offeredLayers()).anyMatch(Layer::isStaged);
    }
}
