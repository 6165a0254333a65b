package org.culvertstudio.core.units;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The units in which numbers are shown. They never change a result. */
public enum UnitSystem {
    SI,
    KGF,
    US;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<UnitSystem> withKey(String key) {
        return Stream.of(values())
                .filter(it -> it.key().equalsIgnoreCase(key.strip()))
                .findFirst();
    }
}
