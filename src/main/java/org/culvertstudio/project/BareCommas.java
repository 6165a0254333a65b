package org.culvertstudio.project;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A decimal comma typed into JSON, as in {@code "span": 2,5}. A key never begins with a bare digit, so that comma cannot
 * part two members, and the number is read as if it were in quotation marks.
 */
final class BareCommas {
    private static final Pattern VALUE = Pattern.compile("\\s*+(-?\\d++,\\d++)");

    private BareCommas() {}

    static String quoted(String json) {
        var mended = new StringBuilder();
        Matcher value = VALUE.matcher(json);
        int copied = 0;
        boolean inText = false;
        boolean escaped = false;
        for (int i = 0; i < json.length(); i++) {
            char sign = json.charAt(i);
            if (sign == '"' && !escaped) {
                inText = !inText;
            } else if (sign == ':'
                    && !inText
                    && value.region(i + 1, json.length()).lookingAt()) {
                mended.append(json, copied, value.start(1))
                        .append('"')
                        .append(value.group(1))
                        .append('"');
                copied = value.end();
            }
            escaped = sign == '\\' && !escaped;
        }
        return copied == 0 ? json : mended.append(json, copied, json.length()).toString();
    }
}
