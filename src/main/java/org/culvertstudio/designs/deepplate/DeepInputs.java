package org.culvertstudio.designs.deepplate;

import java.util.List;
import java.util.OptionalDouble;
import org.culvertstudio.core.calc.input.Choice;
import org.culvertstudio.core.calc.input.Group;
import org.culvertstudio.core.calc.input.Measure;
import org.culvertstudio.core.calc.input.Parameter;
import org.culvertstudio.core.calc.input.Switch;
import org.culvertstudio.core.calc.text.Keys;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.parts.cost.Prices;
import org.culvertstudio.parts.soil.SoilInputs;
import org.culvertstudio.parts.vault.FootingInputs;
import org.culvertstudio.parts.vault.VaultInputs;
import org.culvertstudio.parts.vault.plate.Plate;
import org.culvertstudio.parts.vault.plate.PlateShape;
import org.culvertstudio.parts.vault.plate.SiteChecks;

/** The inputs of a deep corrugated structure. */
final class DeepInputs {
    private static final Group SEAMS = new Group("deep", "seams");

    /** The bolts' diameter in millimetres. */
    enum Bolt implements Keys.Spelled {
        SMALL,
        LARGE;

        @Override
        public List<String> spellings() {
            return List.of(this == SMALL ? "19" : "22");
        }
    }

    static final Parameter<Bolt> BOLT = SEAMS.input("boltDiameter", "19", Choice.of(Bolt.class));
    static final Parameter<OptionalDouble> PLASTIC_MOMENT = SEAMS.input(
            "plasticMoment",
            "auto",
            Measure.of(Quantity.MOMENT_PER_LENGTH, 10, 300).usually(50, 160).orAuto());
    static final Parameter<Double> EFFICIENCY = SEAMS.input(
            "seamEfficiency", "0.9", Measure.of(Quantity.RATIO, 0.1, 1).usually(0.7, 1));
    static final Parameter<Boolean> FIRM_TRENCH = VaultInputs.FILL.input("firmTrenchWalls", "false", new Switch());

    static final List<Parameter<?>> ALL = Parameter.joined(
            List.of(PlateShape.FORM.byDefault("arch"), VaultInputs.SPAN.byDefault("10 m"), VaultInputs.RISE),
            PlateShape.ARCS,
            List.of(Plate.THICKNESS.byDefault("5.54 mm"), Plate.CORROSION, PLASTIC_MOMENT, BOLT, EFFICIENCY),
            VaultInputs.ROAD,
            List.of(SoilInputs.BACKFILL, SoilInputs.POISSON),
            SoilInputs.MODEL,
            Parameter.when(FootingInputs.all("3.2 m", "0.3 m"), inputs -> !SiteChecks.isClosed(inputs)),
            List.of(VaultInputs.ENVELOPE, FIRM_TRENCH),
            SiteChecks.INPUTS,
            List.of(Prices.LENGTH, Prices.PIPE),
            Prices.CAST);

    private DeepInputs() {}
}
