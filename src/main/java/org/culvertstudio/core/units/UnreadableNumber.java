package org.culvertstudio.core.units;

/** Text that is not a quantity of the kind wanted. */
public final class UnreadableNumber extends Exception {
    /** Why the text could not be read. */
    public enum Reason {
        NOT_A_NUMBER,
        TOO_LONG,
        AMBIGUOUS_COMMA,
        UNKNOWN_UNIT,
        WRONG_UNIT
    }

    private final Reason reason;
    private final String fragment;

    UnreadableNumber(Reason reason, String fragment) {
        super(reason + ": " + fragment);
        this.reason = reason;
        this.fragment = fragment;
    }

    public Reason reason() {
        return reason;
    }

    /** The part of the text at fault. */
    public String fragment() {
        return fragment;
    }
}
