package org.culvertstudio.core.calc.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An input as the user wrote it. Projects keep entries, so nothing typed is rounded or lost. */
public sealed interface Entry {

    static Entry of(String text) {
        return new Text(text.strip());
    }

    record Text(String text) implements Entry {}

    /** A table: for each row, the text under each column's key. */
    record Rows(List<Map<String, String>> rows) implements Entry {
        public Rows {
            rows = rows.stream()
                    .map(row -> Collections.unmodifiableMap(new LinkedHashMap<>(row)))
                    .toList();
        }

        public Rows with(int row, String column, String text) {
            var changed = new ArrayList<>(rows);
            var cells = new LinkedHashMap<>(rows.get(row));
            cells.put(column, text);
            changed.set(row, cells);
            return new Rows(changed);
        }
    }
}
