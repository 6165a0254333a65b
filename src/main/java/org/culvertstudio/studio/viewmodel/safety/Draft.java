package org.culvertstudio.studio.viewmodel.safety;

import java.util.Optional;
import org.culvertstudio.project.Project;

/** Unsaved work, with the name that it is shown under and the file that it belongs to, if any. */
public record Draft(Project project, String name, Optional<Origin> origin) {}
