package org.culvertstudio.project.hy8;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.culvertstudio.core.calc.text.BadInput;

/** The lines of an HY-8 file between a START and its END. A line with no keyword goes on with the one before. */
final class Block {
    private static final Pattern KEYWORD = Pattern.compile("[A-Z][A-Z0-9_]*");

    private static final Pattern WORD = Pattern.compile("\\S++");

    /** Bounds the heap, which the size of the file does not. */
    private static final int MOST_WORDS = 400_000;

    final String name;
    final List<Block> children = new ArrayList<>();
    final StringBuilder notes = new StringBuilder();
    private final Map<String, List<String>> words = new HashMap<>();

    private Block(String name) {
        this.name = name;
    }

    /** The project, whose children are crossings, and theirs culverts. */
    static Block parse(String text) throws BadInput {
        if (!text.stripLeading().startsWith("HY8PROJECTFILE")) {
            throw new BadInput("hy8.notHy8");
        }
        if (WORD.matcher(text).results().limit(MOST_WORDS + 1L).count() > MOST_WORDS) {
            throw new BadInput("project.manyValues", MOST_WORDS);
        }
        var open = new ArrayDeque<>(List.of(new Block("")));
        String last = "";
        for (String line :
                text.lines().map(String::strip).filter(it -> !it.isEmpty()).toList()) {
            String[] parts = line.split("\\s+", 2);
            String rest = parts.length > 1 ? unquoted(parts[1]) : "";
            Block block = open.getFirst();
            boolean inNotes = last.matches("START\\w+NOTES");
            if (!KEYWORD.matcher(parts[0]).matches() || (inNotes && !parts[0].matches("END\\w+|DISCHARGE\\w+"))) {
                block.add(last, line, inNotes);
                continue;
            }
            last = parts[0];
            if (last.equals("STARTCROSSING") || last.equals("STARTCULVERT")) {
                if (open.size() != (last.equals("STARTCROSSING") ? 1 : 2)) {
                    throw new BadInput("hy8.cutShort");
                }
                open.push(new Block(rest));
                block.children.add(open.getFirst());
            } else if ((last.equals("ENDCROSSING") || last.equals("ENDCULVERT")) && open.size() > 1) {
                open.pop();
            } else {
                block.add(last, rest, last.matches("START\\w+NOTES"));
            }
        }
        Block project = open.getFirst();
        if (open.size() > 1 || project.children.size() < project.number("NUMCROSSINGS", 0, 0)) {
            throw new BadInput("hy8.cutShort");
        }
        return project;
    }

    private static String unquoted(String text) {
        return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
                ? text.substring(1, text.length() - 1)
                : text;
    }

    private void add(String keyword, String text, boolean note) {
        if (note) {
            notes.append(text).append('\n');
        } else if (!text.isEmpty()) {
            words.computeIfAbsent(keyword, it -> new ArrayList<>()).addAll(List.of(text.split("\\s+", -1)));
        }
    }

    String text(String keyword) {
        return String.join(" ", words.getOrDefault(keyword, List.of()));
    }

    int count(String keyword) {
        return words.getOrDefault(keyword, List.of()).size();
    }

    double number(String keyword, int index) throws BadInput {
        String word =
                index < count(keyword) ? words.getOrDefault(keyword, List.of()).get(index) : "";
        if (!word.matches("[-+]?\\d{1,12}([.,]\\d{0,20})?([eE][-+]?\\d{1,2})?")) {
            throw new BadInput("hy8.badLine", keyword);
        }
        return Double.parseDouble(word.replace(',', '.'));
    }

    double number(String keyword, int index, double ifAbsent) throws BadInput {
        return index < count(keyword) ? number(keyword, index) : ifAbsent;
    }
}
