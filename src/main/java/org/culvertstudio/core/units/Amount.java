package org.culvertstudio.core.units;

/** A value in base units, and what it measures. */
public record Amount(double value, Quantity quantity) {

    /** Rounded for reading, without the unit. */
    public String digits(UnitSystem system) {
        double shown = quantity.unit(system).fromBase(value);
        return quantity == Quantity.LEVEL ? Digits.level(shown) : Digits.significant(shown, Digits.RESULT);
    }

    /** Rounded for reading, with the unit. */
    public String text(UnitSystem system) {
        return quantity.unit(system).after(digits(system));
    }
}
