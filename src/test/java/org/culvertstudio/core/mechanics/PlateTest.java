package org.culvertstudio.core.mechanics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.culvertstudio.core.mechanics.plate.Panel;
import org.culvertstudio.core.mechanics.plate.PlateModel;
import org.junit.jupiter.api.Test;

/** Against Timoshenko and Woinowsky-Krieger's tables for a square plate under even load, with ν = 0.3. */
class PlateTest {
    private static final double[] HALF = {0, 0.05, 0.125, 0.225, 0.33, 0.425, 0.5};

    private final PlateModel model = new PlateModel();
    private final Panel quarter = model.panel(HALF, HALF, 1, 12 * (1 - 0.09), 0.3);

    private double[] solve(boolean clamped) {
        for (Panel.Edge edge : List.of(Panel.Edge.LEFT, Panel.Edge.BOTTOM)) {
            model.support(quarter, edge);
            if (clamped) {
                model.level(quarter, edge);
            }
        }
        model.level(quarter, Panel.Edge.RIGHT);
        model.level(quarter, Panel.Edge.TOP);
        return model.solve((panel, x, y) -> 1, 0, 0);
    }

    @Test
    void simplySupported() {
        double[] moved = solve(false);
        assertThat(quarter.bending(moved, 0.5, 0.5).deflection()).isCloseTo(0.00406, withinPercentage(0.2));
        assertThat(quarter.bending(moved, 0.5, 0.5).alongX()).isCloseTo(0.0479, withinPercentage(2));
        assertThat(quarter.shear(moved, 0, 0.5, true)).isCloseTo(0.338, withinPercentage(2));
        assertThat(Math.abs(2 * quarter.bending(moved, 0, 0).twist())).isCloseTo(0.065, withinPercentage(1));
    }

    @Test
    void clamped() {
        double[] moved = solve(true);
        assertThat(quarter.bending(moved, 0.5, 0.5).deflection()).isCloseTo(0.00126, withinPercentage(1));
        assertThat(quarter.bending(moved, 0, 0.5).alongX()).isCloseTo(-0.0513, withinPercentage(1));
        assertThat(quarter.bending(moved, 0.5, 0.5).alongY()).isCloseTo(0.0231, withinPercentage(2));
    }

    @Test
    void aFreePlateSinksEvenlyIntoItsSprings() {
        assertThat(quarter.bending(model.solve((panel, x, y) -> -30, 0, 600), 0.2, 0.4)
                        .deflection())
                .isCloseTo(-0.05, within(1e-7));
    }
}
