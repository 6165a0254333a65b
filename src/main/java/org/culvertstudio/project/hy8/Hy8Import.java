package org.culvertstudio.project.hy8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.culvertstudio.core.calc.text.BadInput;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.calc.text.Translator;
import org.culvertstudio.core.units.UnitSystem;
import org.culvertstudio.project.Project;
import org.culvertstudio.project.TextFile;

/**
 * An HY-8 project as one of ours.
 *
 * @param remarks all that was left out or changed; they are in the project's notes too
 */
public record Hy8Import(Project project, List<Message> remarks) {
    public static final String EXTENSION = ".hy8";

    public static boolean isNamed(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    /** Notes are written in the translator's language. */
    public static Hy8Import read(Path file, Translator translator) throws BadInput {
        return TextFile.read(file, text -> parse(text, translator));
    }

    public static Hy8Import parse(String text, Translator translator) throws BadInput {
        Block file = Block.parse(text);
        if (file.children.size() > Project.MOST_DESIGNS) {
            throw new BadInput("project.manyDesigns", Project.MOST_DESIGNS);
        }
        UnitSystem units = file.number("UNITS", 0, 0) == 0 ? UnitSystem.US : UnitSystem.SI;
        var words = new Translator(translator.language(), units);
        var remarks = new ArrayList<Message>();
        if (file.number("EXITLOSSOPTION", 0, 0) != 0) {
            remarks.add(Message.of("hy8.exitLoss"));
        }
        var project = new Project(file.text("PROJTITLE"), units, "", file.text("PROJDESIGNER"), "", List.of());
        for (Block crossing : file.children) {
            try {
                var converted = new Hy8Crossing(crossing, units);
                project = project.adding(converted.design(words));
                converted.remarks.forEach(it -> remarks.add(Message.of("input.named", crossing.name, it)));
            } catch (BadInput e) {
                remarks.add(Message.of("hy8.leftOut", crossing.name, e.reason()));
            }
        }
        if (project.designs().isEmpty()) {
            throw new BadInput("hy8.nothing", remarks);
        }
        return new Hy8Import(project.withNotes(notes(file.notes.toString(), remarks, words)), remarks);
    }

    static String notes(String own, List<Message> remarks, Translator translator) {
        return Stream.concat(Stream.of(own.strip()), remarks.stream().map(translator::text))
                .collect(Collectors.joining("\n"))
                .strip();
    }
}
