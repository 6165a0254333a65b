package org.culvertstudio.core.calc;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A table from a standard, kept as CSV in {@code tables/} under a comment line that names it and its units. A blank
 * cell is not a number, and neither is anything beyond the table's ends: nothing is extrapolated.
 */
public final class StandardTable {
    private final List<String> headings;
    private final List<String> names;
    private final List<double[]> rows;

    private StandardTable(List<String> headings, List<String> names, List<double[]> rows) {
        this.headings = headings;
        this.names = names;
        this.rows = rows;
    }

    public static StandardTable named(String name) {
        try (InputStream in = StandardTable.class.getResourceAsStream("/tables/" + name + ".csv")) {
            List<List<String>> lines = new String(
                            Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> List.of(line.split(",", -1)))
                    .toList();
            List<List<String>> body = lines.subList(1, lines.size());
            return new StandardTable(
                    lines.get(0),
                    body.stream().map(cells -> cells.get(0)).toList(),
                    body.stream()
                            .map(cells -> cells.stream()
                                    .mapToDouble(StandardTable::number)
                                    .toArray())
                            .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static double number(String cell) {
        return cell.matches("-?\\d.*") ? Double.parseDouble(cell) : Double.NaN;
    }

    public List<String> headings() {
        return headings;
    }

    /** The first cell of each row. */
    public List<String> names() {
        return names;
    }

    /** The rows whose first cell is {@code name}; there may be none. */
    public StandardTable rows(String name) {
        List<double[]> chosen = IntStream.range(0, rows.size())
                .filter(i -> names.get(i).equals(name))
                .mapToObj(rows::get)
                .toList();
        return new StandardTable(headings, Collections.nCopies(chosen.size(), name), chosen);
    }

    public double[] column(String heading) {
        int column = headings.indexOf(heading);
        return rows.stream().mapToDouble(row -> row[column]).toArray();
    }

    /** The number in the row whose first cell is {@code row}. */
    public double value(String row, String heading) {
        return rows.get(names.indexOf(row))[headings.indexOf(heading)];
    }

    /** One column's value where another, which rises, has the value {@code at}. */
    public double interpolate(String along, double at, String heading) {
        return interpolate(column(along), at, column(heading));
    }

    public static double interpolate(double[] along, double at, double[] values) {
        for (int i = 0; i < along.length; i++) {
            if (Math.abs(at - along[i]) <= 1e-9 * along[i]) {
                return values[i];
            }
            if (i > 0 && at > along[i - 1] && at < along[i]) {
                return values[i - 1] + (values[i] - values[i - 1]) * (at - along[i - 1]) / (along[i] - along[i - 1]);
            }
        }
        return Double.NaN;
    }
}
