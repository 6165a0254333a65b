package org.culvertstudio.core.calc.input;

import java.util.Optional;
import java.util.function.Function;
import org.culvertstudio.core.calc.text.BadInput;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.units.Digits;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.core.units.QuantityReader;
import org.culvertstudio.core.units.Unit;
import org.culvertstudio.core.units.UnitSystem;
import org.culvertstudio.core.units.UnreadableNumber;

/**
 * A quantity.
 *
 * @param limits outside which a value is refused
 * @param usual outside which it is warned of; the slider covers this range
 */
public record Measure(Quantity quantity, Range limits, Range usual) implements TextDomain<Double> {

    /** Limits are in base units. */
    public static Measure of(Quantity quantity, double least, double greatest) {
        var limits = new Range(least, greatest);
        return new Measure(quantity, limits, limits);
    }

    public Measure usually(double least, double greatest) {
        return new Measure(quantity, limits, new Range(least, greatest));
    }

    public OptionalMeasure orAuto() {
        return new OptionalMeasure(this);
    }

    @Override
    public Double read(String text) throws BadInput {
        double value;
        try {
            value = QuantityReader.read(text, quantity.base()).value();
        } catch (UnreadableNumber e) {
            String fragment = e.fragment();
            throw switch (e.reason()) {
                case NOT_A_NUMBER -> new BadInput("input.notANumber", fragment, allowed());
                case TOO_LONG -> new BadInput("input.tooLong", fragment, QuantityReader.LONGEST);
                case UNKNOWN_UNIT -> new BadInput("input.unknownUnit", fragment, allowed());
                case WRONG_UNIT -> new BadInput("input.wrongUnit", fragment, allowed());
                case AMBIGUOUS_COMMA ->
                    new BadInput("input.ambiguous", fragment, fragment.replace(',', '.'), fragment.replace(",", ""));
            };
        }
        if (!limits.contains(value)) {
            throw new BadInput("input.outOfRange", text, allowed());
        }
        return value;
    }

    @Override
    public String spelledOut(String typed, Function<Quantity, Unit> bare) {
        Unit unit = bare.apply(quantity);
        return reading(typed)
                .map(reading -> reading.unit().isPresent() ? typed : unit.after(typed))
                .map(text -> text.replace(',', '.'))
                .orElse(typed);
    }

    /** What the text says, whether or not it is within the limits. */
    public Optional<QuantityReader.Reading> reading(String text) {
        try {
            return Optional.of(QuantityReader.read(text, quantity.base()));
        } catch (UnreadableNumber e) {
            return Optional.empty();
        }
    }

    /** The text for a value that was dragged or slid: a multiple of a round step in the units shown, within limits. */
    public String rounded(double value, double finestStep, UnitSystem units) {
        Unit unit = quantity.unit(units);
        double step = Digits.roundStep(unit.fromBase(finestStep));
        double least = Math.ceil(unit.fromBase(limits.least()) / step - 1e-9);
        double greatest = Math.floor(unit.fromBase(limits.greatest()) / step + 1e-9);
        double steps = new Range(least, greatest).clamp(Math.rint(unit.fromBase(value) / step));
        return unit.after(Digits.significant(steps * step, Digits.EXACT));
    }

    @Override
    public Message allowed() {
        return describe(limits);
    }

    @Override
    public Optional<Message> unusual(Double value) {
        return usual.contains(value)
                ? Optional.empty()
                : Optional.of(Message.of("input.unusual", quantity.of(value), describe(usual)));
    }

    private Message describe(Range range) {
        return Message.of("input.range", quantity.of(range.least()), quantity.of(range.greatest()));
    }
}
