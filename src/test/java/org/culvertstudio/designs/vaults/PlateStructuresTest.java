package org.culvertstudio.designs.vaults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.culvertstudio.Boxes.base;
import static org.culvertstudio.Boxes.capacity;
import static org.culvertstudio.Boxes.check;
import static org.culvertstudio.Boxes.demand;
import static org.culvertstudio.Boxes.design;
import static org.culvertstudio.Boxes.evaluate;
import static org.culvertstudio.Pipes.pipe;

import java.util.List;
import org.culvertstudio.Pipes;
import org.culvertstudio.core.calc.check.Check;
import org.culvertstudio.core.calc.check.Status;
import org.culvertstudio.core.codes.pipe.plastic.Backfill;
import org.culvertstudio.core.kind.Analysis;
import org.culvertstudio.parts.vault.Vault;
import org.culvertstudio.parts.vault.plate.PlateShape;
import org.culvertstudio.project.Design;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlateStructuresTest {
    private static final double SIN_40 = Math.sin(Math.toRadians(40));

    @Test
    void aLowProfileArchMatchesAHandCalculation() {
        Analysis arch = pipe("long-span span=9 thickness=5.54mm coverDepth=1.5");
        double side = 4.5 / (1 + 1.7 * SIN_40);
        double top = 2.7 * side;
        assertThat(arch.value("topRadius")).isCloseTo(top, within(1e-9));
        // One axle on 4.602 by 1.979 m, with 12.7% of impact and a presence of 1.2.
        double thrust = (1.95 * 28.5 + 1.75 * 1.2 * 1.127 * 142.34 / (4.602 * 1.979)) * top;
        assertThat(arch.value("thrust")).isCloseTo(thrust, withinPercentage(0.1));
        assertThat(capacity(arch, "wall.area")).isCloseTo(0.67 * 228e3 * 67.71e-4, withinPercentage(0.01));
        assertThat(capacity(arch, "wall.seam")).isCloseTo(0.67 * 1634.52, withinPercentage(0.01));
        assertThat(demand(arch, "method.thickness")).isEqualTo(0.00432);
        assertThat(demand(arch, "method.cover")).isEqualTo(0.76);
        // 20.99 m² lie above the springline, which is 3.006 m below the crown; two tandems stand 4.879 m above the
        // feet.
        double atFoot = (4.506 * 9 - 20.99) * 19 / 2 + 2 * 222.4 / (2.4 + 2 * 4.879);
        assertThat(arch.value("footing.vertical"))
                .isCloseTo(atFoot * Math.cos(Math.toRadians(10)), withinPercentage(0.1));
        assertThat(arch.value("footing.horizontal"))
                .isCloseTo(-atFoot * Math.sin(Math.toRadians(10)), withinPercentage(0.1));
        assertThat(capacity(arch, "envelope.settlement")).isCloseTo(0.01 * 81 / 3.379, withinPercentage(0.1));
        assertThat(demand(arch, "envelope.width")).isEqualTo(1.8);
        assertThat(demand(pipe("long-span sideBearing=50kPa"), "envelope.width"))
                .isCloseTo((28.5 + 21.14) * top / 50 - side, withinPercentage(0.1));
    }

    @Test
    void aFootingBalancesItsLoadsAsByHand() {
        Analysis arch = pipe("long-span vehicle=none bedLevel=0 footingsTied=true");
        double wall = 0.0508 / Math.cos(Math.toRadians(10));
        double heel = 1.2 - wall / 2;
        double fill = 19 * (1.5 + 3.379 + 0.0508);
        double vertical = arch.value("footing.vertical") + fill * heel + 24 * 2.4 * 0.6;
        double moment = fill * heel * (2.4 - heel) / 2 + 0.5 * fill * 0.6 * 0.3;
        assertThat(demand(arch, "footing.bearing"))
                .isCloseTo(vertical / 2.4 + 6 * moment / (2.4 * 2.4), withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"low-profile-arch, 3.6", "high-profile-arch, 5", "ellipse, 5.5", "pear, 9.2"})
    void everyShapeHasTheSpanAndRiseThatItIsGiven(String shape, double rise) {
        Design design = Pipes.design("long-span span=9", "shape=" + shape, "rise=" + rise);
        Vault line = PlateShape.of(evaluate(design).inputs()).line();
        assertThat(line.span()).isCloseTo(9, within(1e-6));
        assertThat(line.rise()).isCloseTo(rise, within(1e-6));
        assertThat(line.isClosed()).isEqualTo(!shape.endsWith("arch"));
    }

    @ParameterizedTest
    @CsvSource({
        "long-span span=12.5, method.radius, wall.area", "long-span topAngle=90, method.topAngle, wall.seam",
        "long-span radiusRatio=1.8, method.radiusRatio, wall.area",
                "long-span thickness=3.56mm, method.thickness, wall.area",
        "long-span coverDepth=0.7, method.cover, wall.area",
                "long-span stiffeners=none, method.stiffeners, footing.bearing",
        "long-span coverDepth=0.9 pavement=0.2, method.cover, wall.area",
                "long-span constructionVehicle=hs20, method.cover, wall.area",
        "deep-corrugated coverDepth=0.5 meshRefinement=0.5, method.cover, wall.combined",
                "deep-corrugated thickness=9mm meshRefinement=0.5, method.gauge, wall.area",
        "metal-box coverDepth=1.6, method.cover, wall.crown.flexure",
                "metal-box span=12, method.span, wall.haunch.flexure",
        "metal-box rise=3, method.leg, wall.crown.flexure",
                "metal-box haunchRadius=0.6, method.haunchRadius, wall.crown.flexure",
        "three-sided wall=180mm, method.wallThickness, wall.shear", "three-sided skew=20, method.skew, topSlab.shear"
    })
    void aLimitFailsByNameAndWhatDependsOnItIsNotChecked(String design, String limit, String dependent) {
        Analysis analysis = pipe(design);
        assertThat(check(analysis, limit).status()).isEqualTo(Status.FAIL);
        assertThat(check(analysis, dependent).status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(Pipes.reason(analysis, dependent)).contains("limit of the method");
    }

    @Test
    void ribsEarnTheCoverOfAThickerPlate() {
        assertThat(demand(pipe("long-span thickness=4.32mm"), "method.cover")).isEqualTo(0.9);
        assertThat(demand(pipe("long-span thickness=4.32mm stiffeners=ribs ribbedInertia=2100mm4/mm"), "method.cover"))
                .isEqualTo(0.76);
    }

    @Test
    void anInvertIsCheckedAgainstUplift() {
        Analysis ellipse = pipe("long-span shape=ellipse span=8 upliftHead=20");
        assertThat(demand(ellipse, "invert.buckling"))
                .isCloseTo(9.81 * 20 * ellipse.value("topRadius"), withinPercentage(0.01));
        assertThat(demand(ellipse, "invert.flotation"))
                .isCloseTo(9.81 * ellipse.value("openingArea"), withinPercentage(0.01));
        assertThat(check(ellipse, "invert.flotation").status()).isEqualTo(Status.FAIL);
        assertThat(check(pipe("long-span endType=full-bevel"), "ends.topStep").status())
                .isEqualTo(Status.NOT_CHECKED);
    }

    @Test
    void aMetalBoxGivesTheCheckValues() {
        Analysis box = pipe("metal-box span=20ft coverDepth=2ft soilWeight=120pcf vehicle=hs20");
        assertThat(box.value("deadMoment")).isCloseTo(base(4.771, "kip·ft/ft"), withinPercentage(0.02));
        assertThat(box.value("liveMoment")).isCloseTo(base(12.66, "kip·ft/ft"), withinPercentage(0.04));
    }

    /** The tandem governs: 50 kip with C1 = 0.795, K1 = 0.1104 and K2 = 8.577; then CH = 1.039 and Rh = 0.87. */
    @Test
    void aMetalBoxSharesItsMomentsEvenly() {
        Analysis box = pipe("metal-box addImpact=false");
        assertThat(box.value("liveMoment"))
                .isCloseTo(base(0.795 * 50 * 0.1104 * 14.764 / 8.577, "kip·ft/ft"), withinPercentage(0.1));
        double share = box.value("crownShare");
        assertThat(demand(box, "wall.crown.flexure"))
                .isCloseTo(1.039 * share * (1.5 * 17.68 + 2 * 33.61), withinPercentage(0.1));
        assertThat(demand(box, "wall.haunch.flexure"))
                .isCloseTo(1.039 * (1 - share) * (1.5 * 17.68 + 0.87 * 2 * 33.61), withinPercentage(0.1));
        assertThat(demand(box, "wall.crown.flexure") / 90)
                .isCloseTo(demand(box, "wall.haunch.flexure") / 70, within(1e-9));
        assertThat(box.value("footing.vertical")).isCloseTo(48.09 + 222.4 / (2.438 + 2 * 2.549), withinPercentage(0.1));
        assertThat(pipe("metal-box crownPlasticMoment=400").value("crownShare")).isEqualTo(0.7);
    }

    @Test
    void aMetalBoxBeyondItsLiveLoadEquationIsNotChecked() {
        Analysis box = pipe("metal-box span=9");
        assertThat(check(box, "wall.crown.flexure").status()).isEqualTo(Status.NOT_CHECKED);
        assertThat(box.values()).doesNotContainKey("liveMoment");
    }

    @Test
    void aRelievingSlabFollowsDuncansTables() {
        Analysis box = pipe(
                "metal-box relievingSlab=true subbase=silt-or-clay subbaseCompaction=90% slabConcrete=25MPa vehicle=hs20");
        assertThat(demand(box, "slab.thickness"))
                .isCloseTo(0.24 * (0.97 + 0.03 * 7.34 / 10) * 1.15 * 1.2, withinPercentage(0.01));
    }

    @Test
    void deepPlateResistsAsByHand() {
        Analysis arch = pipe("deep-corrugated vehicle=none");
        assertThat(capacity(arch, "wall.area")).isCloseTo(0.7 * 303e3 * 76.28e-4, withinPercentage(0.01));
        assertThat(capacity(arch, "wall.seam")).isCloseTo(0.67 * 1853.43, withinPercentage(0.01));
        double modulus = Backfill.SN_95.modulus(19 * (1.5 + 5.07 / 2));
        assertThat(capacity(arch, "wall.buckling"))
                .isCloseTo(
                        1.2
                                * 0.7
                                * 0.55
                                * Math.cbrt(200e6 * 187468e-10)
                                * Math.pow(0.9 * modulus * 0.4 / 0.91, 2.0 / 3)
                                * 11.4
                                / (11 + 10 / 1.5),
                        withinPercentage(0.05));
        assertThat(demand(arch, "wall.connection"))
                .isCloseTo(0.75 * 0.9 * 303e3 * 76.28e-4 * 0.04958 * Math.sqrt(3) / 2, withinPercentage(0.01));
    }

    @Test
    void deepPlateTakesNoLessThanItsFloorOfThrust() {
        Analysis ring =
                pipe("deep-corrugated shape=ellipse coverDepth=12 vehicle=none interface=slipping meshRefinement=0.5");
        assertThat(ring.value("thrust")).isCloseTo(1.5 * 1.3 * 19 * 12 * 10 / 2, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"arch", "box", "ellipse"})
    void halvingTheElementsChangesThrustAndMomentByUnderTwoPercent(String shape) {
        Analysis usual = pipe("deep-corrugated shape=" + shape);
        Analysis fine = pipe("deep-corrugated meshRefinement=2 shape=" + shape);
        for (String key :
                List.of("thrust", "moment", "model.crownThrust", "model.crownMoment", "model.springlineThrust")) {
            assertThat(usual.value(key)).as(key).isCloseTo(fine.value(key), withinPercentage(2));
        }
    }

    @Test
    void soilArchesOntoARigidPipeAndAwayFromAFlexibleOne() {
        Analysis rigid = pipe("concrete-pipe coverDepth=3 soilModel=true");
        // Heger's factors for the four installations are 1.35 to 1.45, on a wall that is not bonded.
        assertThat(rigid.value("model.archingFactor")).isBetween(1.3, 1.6);
        assertThat(pipe("plastic-pipe coverDepth=3 soilModel=true").value("model.archingFactor"))
                .isLessThan(1);
        assertThat(rigid.checks().stream().map(Check::comparison))
                .containsExactlyElementsOf(pipe("concrete-pipe coverDepth=3").checks().stream()
                        .map(Check::comparison)
                        .toList());
    }
}
