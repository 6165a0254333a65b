package org.culvertstudio.core.calc.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The spelling of keys in files and on the command line. */
public final class Keys {
    private Keys() {}

    /** An option whose key cannot be a Java name, such as {@code 68x13}. */
    public interface Spelled {
        /** Its key first, then any other spellings that are read. */
        List<String> spellings();
    }

    /** {@code AASHTO_LRFD} is written {@code aashto-lrfd}. */
    public static String of(Enum<?> constant) {
        return constant instanceof Spelled spelled
                ? spelled.spellings().get(0)
                : constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** What all spellings of a key share: no case, whatever the locale, and no space of any kind at its ends. */
    public static String folded(String key) {
        char[] letters = key.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] =
                    Character.isSpaceChar(letters[i]) ? ' ' : Character.toLowerCase(Character.toUpperCase(letters[i]));
        }
        return new String(letters).strip();
    }

    /** The known key that was typed, in whatever case. Text that is none of them comes back as it is. */
    public static String respelled(String typed, Collection<String> known) {
        if (known.contains(typed)) {
            return typed;
        }
        String wanted = folded(typed);
        return known.stream().filter(wanted::equalsIgnoreCase).findFirst().orElse(typed);
    }

    /** The complaint about one key that is given twice, in these spellings. */
    public static BadInput twice(String first, String second) {
        return first.equals(second)
                ? new BadInput("input.keyTwice", first)
                : new BadInput("input.keyTwoWays", first, second);
    }

    /** {@link #nearest} as a message's argument, which is searched for only if the message is shown. */
    public record Suggestion(String typed, List<String> known) {
        @Override
        public String toString() {
            return nearest(typed, known);
        }
    }

    /** The known key that a mistyped one most likely meant. */
    public static String nearest(String typed, Collection<String> known) {
        String wanted = typed.substring(0, Math.min(typed.length(), 80)).toLowerCase(Locale.ROOT);
        return known.stream()
                .min(Comparator.comparingInt(key -> distance(wanted, key.toLowerCase(Locale.ROOT))))
                .orElse("");
    }

    /** A key that begins with what was typed beats any that needs two letters changed. */
    private static int distance(String typed, String key) {
        int edits = LevenshteinDistance.getDefaultInstance().apply(typed, key);
        return key.startsWith(typed) && edits > 1 ? 50 + edits : 50 * edits;
    }
}
