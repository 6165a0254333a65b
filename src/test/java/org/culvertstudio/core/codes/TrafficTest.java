package org.culvertstudio.core.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.culvertstudio.Boxes.base;

import java.util.Comparator;
import java.util.stream.DoubleStream;
import org.culvertstudio.core.calc.StandardTable;
import org.culvertstudio.core.calc.equation.Sheet;
import org.culvertstudio.core.codes.traffic.AxleTrain;
import org.culvertstudio.core.codes.traffic.Braking;
import org.culvertstudio.core.codes.traffic.Footprint;
import org.culvertstudio.core.codes.traffic.Impact;
import org.culvertstudio.core.codes.traffic.TrafficSurcharge;
import org.culvertstudio.core.codes.traffic.Vehicle;
import org.culvertstudio.core.codes.traffic.WheelSpread;
import org.culvertstudio.core.mechanics.Patch;
import org.culvertstudio.core.units.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrafficTest {

    private static Footprint footprint(Standard standard, double feet, double spanFeet, boolean twoLanes) {
        return new WheelSpread(
                        standard, base(feet, "ft"), base(spanFeet, "ft"), 12, true, twoLanes, WheelSpread.Barrel.BOX)
                .footprint(Sheet.NONE, Vehicle.hl93());
    }

    private static AxleTrain train(String name) {
        return Vehicle.hl93().trains().stream()
                .filter(it -> it.name().key().equals("traffic." + name))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"truck, 0.369", "tandem, 0.380"})
    void minnesotaWheelPressuresUnderSixFeet(String train, double ksf) {
        Footprint footprint = footprint(Standard.CIRSOC_804, 6, 10, false);
        double impact = Impact.factor(Sheet.NONE, Standard.CIRSOC_804, base(6, "ft"));
        double greatest = footprint.patches(Sheet.NONE, train(train)).stream()
                .mapToDouble(Patch::pressure)
                .max()
                .orElseThrow();
        assertThat(impact).isCloseTo(1.0825, within(1e-9));
        assertThat(greatest * impact * footprint.presence()).isCloseTo(base(ksf, "ksf"), withinPercentage(0.2));
    }

    @Test
    void minnesotaStripUnderOneFoot() {
        Footprint strip = footprint(Standard.CIRSOC_804, 1, 16, false);
        assertThat(strip.width()).isCloseTo(base(119, "in"), withinPercentage(0.1));
        assertThat(strip.length()).isCloseTo(base(23.8, "in"), withinPercentage(0.1));
        assertThat(strip.axles()).isEqualTo(1);
        assertThat(Impact.factor(Sheet.NONE, Standard.CIRSOC_804, base(1, "ft")))
                .isCloseTo(1.29, within(0.005));
    }

    @ParameterizedTest
    @CsvSource({
        "AASHTO_LRFD, 0, 1.33",
        "AASHTO_LRFD, 8, 1",
        "AASHTO_LRFD, 40, 1",
        "AASHTO_STANDARD, 1, 1.3",
        "AASHTO_STANDARD, 1.01, 1.2",
        "AASHTO_STANDARD, 2, 1.2",
        "AASHTO_STANDARD, 2.9, 1.1",
        "AASHTO_STANDARD, 3, 1"
    })
    void impactVanishesUnderDeepFill(Standard standard, double feet, double factor) {
        assertThat(Impact.factor(Sheet.NONE, standard, base(feet, "ft"))).isCloseTo(factor, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        // standard, depth ft, two lanes, width ft, length ft, axles
        "AASHTO_LRFD, 1.99, false, 9.2, 3.1218, 1",
        "AASHTO_LRFD, 2, false, 4.5667, 3.1333, 0.5",
        "AASHTO_LRFD, 4, false, 12.8667, 5.4333, 1",
        "CIRSOC_804, 2, false, 3.9667, 3.1333, 0.5",
        "CIRSOC_804, 20, true, 40.6667, 23.8333, 2",
        "CIRSOC_804, 4, true, 12.2667, 5.4333, 1",
        "AASHTO_STANDARD, 1, false, 4.6, 0.8333, 0.5",
        "AASHTO_STANDARD, 3, false, 5.25, 5.25, 0.5",
        "AASHTO_STANDARD, 3, true, 9.25, 5.25, 1",
        "AASHTO_STANDARD, 4, false, 13, 7, 1"
    })
    void wheelsSpreadByEachStandardsRule(
            Standard standard, double feet, boolean twoLanes, double width, double length, double axles) {
        Footprint footprint = footprint(standard, feet, 10, twoLanes);
        assertThat(footprint.width() / Unit.FOOT).isCloseTo(width, within(1e-4));
        assertThat(footprint.length() / Unit.FOOT).isCloseTo(length, within(1e-4));
        assertThat(footprint.axles()).isEqualTo(axles);
    }

    @Test
    void spreadingNeitherAddsNorLosesLoad() {
        for (double feet = 0; feet < 40; feet += 0.7) {
            Footprint footprint = footprint(Standard.AASHTO_LRFD, feet, 10, false);
            double perWidth = footprint.patches(Sheet.NONE, train("truck")).stream()
                    .mapToDouble(it -> it.pressure() * it.length())
                    .sum();
            assertThat(perWidth * footprint.width() / footprint.axles()).isCloseTo(base(72, "kip"), within(1e-9));
        }
    }

    @Test
    void trafficIsNegligibleOnlyPastBothEightFeetAndTheSpan() {
        assertThat(WheelSpread.isNegligible(base(8, "ft"), 1)).isFalse();
        assertThat(WheelSpread.isNegligible(2.5, 2.5)).isFalse();
        assertThat(WheelSpread.isNegligible(2.5, 2.4)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"2, 4", "5, 4", "6, 3.8", "15, 2.5", "90, 2"})
    void theSurchargeFallsWithTheWallsHeight(double feet, double equivalent) {
        assertThat(TrafficSurcharge.height(Sheet.NONE, Standard.AASHTO_LRFD, base(feet, "ft")))
                .isCloseTo(base(equivalent, "ft"), within(1e-9));
    }

    @Test
    void tegucigalpaBrakingIs505KgfOnItsThreeMetreLane() {
        assertThat(3 * Braking.force(Sheet.NONE, Standard.AASHTO_STANDARD, 0, 2))
                .isCloseTo(base(505, "kgf"), within(1e-9));
    }

    @Test
    void theTablesAreInOrder() {
        StandardTable factors = StandardTable.named("load-factors");
        assertThat(DoubleStream.of(factors.column("greatest"))).allMatch(factor -> factor > 1);
        assertThat(DoubleStream.of(factors.column("least"))).allMatch(factor -> factor > 0 && factor <= 1);
        StandardTable surcharge = StandardTable.named("surcharge-height");
        assertThat(surcharge.column("wallHeight")).isSorted();
        assertThat(surcharge.column("equivalentHeight")).isSortedAccordingTo(Comparator.reverseOrder());
    }
}
