package org.culvertstudio.project;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.culvertstudio.core.calc.text.BadInput;

/** A project on disk. */
public final class ProjectFile {
    public static final String EXTENSION = ".culvert.json";

    private ProjectFile() {}

    /** Never changes the file. */
    public static Project read(Path file) throws BadInput {
        return TextFile.read(file, ProjectJson::read);
    }

    public static void write(Project project, Path file) throws BadInput {
        WholeFile.write(file, ProjectJson.write(project).getBytes(StandardCharsets.UTF_8));
    }
}
