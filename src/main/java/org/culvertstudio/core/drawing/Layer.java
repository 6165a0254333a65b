package org.culvertstudio.core.drawing;

import org.culvertstudio.core.calc.text.Message;

/**
 * Results that can be drawn over a section.
 *
 * @param exclusive whether it takes the same room as other exclusive layers, so that only one shows at a time
 * @param lift of the fill, from 1, for a layer that follows its building; otherwise 0
 */
public record Layer(String key, boolean shownAtFirst, boolean exclusive, int lift) {
    public static final Layer LOADS = new Layer("loads", true, true);
    public static final Layer MOMENT = new Layer("moment", false, true);
    public static final Layer SHEAR = new Layer("shear", false, true);
    public static final Layer THRUST = new Layer("thrust", false, true);
    public static final Layer DEFLECTION = new Layer("deflection", false, true);
    public static final Layer WATER = new Layer("water", true, true);
    /** The one that may hold {@link Shape.Carrier}s. */
    public static final Layer SUPPORTS = new Layer("supports", true, false);

    public static final Layer BARS = new Layer("bars", true, false);

    /** One that shows alone, and only when it is asked for. */
    public static Layer view(String key) {
        return new Layer(key, false, true);
    }

    public Message label() {
        return Message.of("drawing.layer." + key);
    }

    public Message help() {
        return Message.of("drawing.layer." + key + ".help");
    }

    public Layer(String key, boolean shownAtFirst, boolean exclusive) {
        this(key, shownAtFirst, exclusive, 0);
    }

    /** A view that follows the fill as it is built. Unless a lift is chosen, it shows the last. */
    public static Layer staged(String key) {
        return new Layer(key, false, true, Integer.MAX_VALUE);
    }

    public boolean isStaged() {
        return lift > 0;
    }

    public Layer atLift(int chosen) {
        return isStaged() ? new Layer(key, shownAtFirst, exclusive, chosen) : this;
    }
}
