package org.culvertstudio;

import java.util.List;
import java.util.Random;

/** Seeded damage to good text: pieces cut, repeated, swapped, or replaced by what trips a parser. */
public final class Mutations {
    public static final int SEEDS = 10 * Integer.getInteger("seeds", 150);

    private static final List<String> PIECES = List.of(
            "",
            " ",
            "\t",
            "\n",
            "\r\n",
            ",",
            ";",
            ".",
            "-",
            "+",
            "*",
            "/",
            "^",
            "(",
            ")",
            "[",
            "]",
            "{",
            "}",
            ":",
            "=",
            "@",
            "#",
            "\"",
            "'",
            "\\",
            "%",
            "0",
            "-1",
            "1e999",
            "1e-999",
            "NaN",
            "Infinity",
            "99999999999999999999",
            "1,250",
            "٣",
            "²",
            "½",
            "İ",
            "ı",
            "😀",
            "\uD83D",
            "\0",
            "\uFEFF",
            "\u00A0",
            "null",
            "auto",
            "m",
            "ft",
            "{0}",
            "$1");

    private Mutations() {}

    public static String of(String text, Random random) {
        String changed = text;
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            int from = random.nextInt(changed.length() + 1);
            int to = Math.min(changed.length(), from + random.nextInt(random.nextInt(5) == 0 ? 60 : 4));
            int other = random.nextInt(changed.length() + 1);
            String piece = switch (random.nextInt(6)) {
                case 0 -> changed.substring(from, to).repeat(random.nextInt(80));
                case 1 -> changed.substring(other, Math.min(changed.length(), other + random.nextInt(30)));
                default -> PIECES.get(random.nextInt(PIECES.size()));
            };
            changed = changed.substring(0, from) + piece + changed.substring(to);
        }
        return changed;
    }
}
