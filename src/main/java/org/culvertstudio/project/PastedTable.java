package org.culvertstudio.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.culvertstudio.core.calc.input.Entry;
import org.culvertstudio.core.calc.input.Measure;
import org.culvertstudio.core.calc.input.Parameter;
import org.culvertstudio.core.calc.input.TableDomain;
import org.culvertstudio.core.calc.text.BadInput;
import org.culvertstudio.core.calc.text.Language;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.calc.text.Translator;
import org.culvertstudio.core.units.Quantity;
import org.culvertstudio.core.units.UnitSystem;

/**
 * A table from a spreadsheet or a CSV file. Titles above it and empty rows are passed over. A row of headings may give
 * the columns' order and units.
 */
public final class PastedTable {
    private static final Pattern NUMERIC = Pattern.compile("[-+−(]?[.,]?\\d.*", Pattern.DOTALL);
    private static final Pattern HEADING = Pattern.compile("([^(\\[,]*)[(\\[,]?([^)\\]]*)[)\\]]?");
    private static final int LONGEST_CELL = 200;

    private final TableDomain domain;
    private final List<Parameter<Double>> order;
    private final List<String> units;

    private PastedTable(TableDomain domain, List<Parameter<Double>> order, List<String> units) {
        this.domain = domain;
        this.order = order;
        this.units = units;
    }

    /** Cells stay as they were written, behind any unit that their heading gives. It refuses what it cannot read whole. */
    public static Entry.Rows read(String text, TableDomain domain) throws BadInput {
        List<List<String>> lines = cells(text, domain.mostRows());
        int first = (int) lines.stream().takeWhile(line -> !isData(line)).count();
        if (first == lines.size() || lines.size() - first > domain.mostRows()) {
            throw new BadInput("input.needsTable", domain.allowed());
        }
        PastedTable table = headed(domain, first > 0 ? lines.get(first - 1) : List.of());
        var rows = new ArrayList<Map<String, String>>();
        for (List<String> line : lines.subList(first, lines.size())) {
            rows.add(table.row(line, rows.size() + 1));
        }
        return new Entry.Rows(rows);
    }

    /** A title may begin with a number, but a row of data is mostly numbers. */
    private static boolean isData(List<String> line) {
        long numbers = line.stream().filter(it -> NUMERIC.matcher(it).matches()).count();
        return line.size() > 1 && 2 * numbers >= line.size();
    }

    private static List<List<String>> cells(String text, int mostRows) throws BadInput {
        String body = text.replace("\uFEFF", "").replaceFirst("^sep=.\\R", "");
        String last = body.lines()
                .filter(it -> !it.isBlank())
                .reduce("", (before, line) -> line)
                .strip();
        boolean spaced = last.matches("[-\\d.,]++(?: ++[-\\d.,]++){1,20}") && !last.contains(", ");
        char delimiter = last.contains("\t") ? '\t' : last.contains(";") ? ';' : spaced ? ' ' : ',';
        // A cell may end in an inch mark, so a quotation mark counts only at the start of a cell.
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setTrailingData(true)
                .setLenientEof(true)
                .get();
        var lines = new ArrayList<List<String>>();
        try (CSVParser parser = CSVParser.parse(body, format)) {
            for (CSVRecord line : parser) {
                var cells = new ArrayList<>(line.stream()
                        .map(String::strip)
                        .filter(it -> !spaced || !it.isEmpty())
                        .toList());
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty() && lines.size() < mostRows + 100) {
                    lines.add(cells);
                } else if (!cells.isEmpty()) {
                    throw new BadInput("project.manyRows", mostRows);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput("project.notATable");
        }
        return lines;
    }

    /** Headings that do not all name columns still give their units, to the columns in their usual order. */
    private static PastedTable headed(TableDomain domain, List<String> headings) throws BadInput {
        var named = new ArrayList<Parameter<Double>>();
        var units = new ArrayList<String>();
        boolean shifted = false;
        for (String heading : headings.size() > 1 ? headings : List.<String>of()) {
            Matcher parts = HEADING.matcher(heading);
            boolean plain = heading.length() <= LONGEST_CELL && parts.matches();
            Optional<Parameter<Double>> column = domain.columns().stream()
                    .filter(it -> plain && isCalled(it, parts.group(1)))
                    .findFirst();
            shifted |= column.filter(it -> domain.columns().indexOf(it) != units.size())
                    .isPresent();
            column.filter(it -> !named.contains(it)).ifPresent(named::add);
            units.add(plain ? parts.group(2).strip() : "");
        }
        if (shifted && named.size() < units.size()) {
            throw new BadInput(
                    "project.badHeadings",
                    domain.columns().stream().map(Parameter::key).toList());
        }
        return new PastedTable(domain, shifted ? named : domain.columns(), units);
    }

    private static boolean isCalled(Parameter<Double> column, String name) {
        return Stream.concat(
                        Stream.of(column.key()),
                        Stream.of(Language.values()).map(it -> new Translator(it, UnitSystem.SI).text(column.label())))
                .anyMatch(it -> bare(it).equals(bare(name)));
    }

    private static String bare(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("[^A-Za-z]", "")
                .toLowerCase(Locale.ROOT);
    }

    private Map<String, String> row(List<String> cells, int number) throws BadInput {
        if (cells.size() != domain.columns().size() || cells.size() != order.size()) {
            throw new BadInput(
                    "input.inRow",
                    number,
                    Message.of(
                            "project.cellCount",
                            cells.size(),
                            domain.columns().stream().map(Parameter::key).toList()));
        }
        var row = new LinkedHashMap<String, String>();
        for (Parameter<Double> column : domain.columns()) {
            int i = order.indexOf(column);
            Measure measure = column.measure().orElseThrow();
            String cell = cells.get(i);
            // A plain number's heading may say "years" or "-", which is no unit.
            boolean headed = i < units.size()
                    && (measure.quantity() != Quantity.RATIO || units.get(i).equals("%"));
            boolean bare =
                    measure.reading(cell).filter(it -> it.unit().isEmpty()).isPresent();
            row.put(column.key(), headed && bare ? (cell + " " + units.get(i)).strip() : cell);
        }
        return row;
    }
}
