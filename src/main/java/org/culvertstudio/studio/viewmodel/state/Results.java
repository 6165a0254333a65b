package org.culvertstudio.studio.viewmodel.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.culvertstudio.core.calc.check.Status;
import org.culvertstudio.core.calc.input.Entry;
import org.culvertstudio.core.calc.input.Parameter;
import org.culvertstudio.core.calc.input.Refusal;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.kind.Analysis;
import org.culvertstudio.project.Design;
import org.culvertstudio.project.Evaluation;
import org.culvertstudio.project.Evaluator;
import org.culvertstudio.project.Project;

/** What is known about the design being worked on, and whether that is still true of it. */
public final class Results {
    private final Document document;
    private final Analyser analyser;
    private final ReadOnlyObjectWrapper<Evaluation> reading = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<Optional<Evaluation>> shown = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Map<String, Status>> statuses = new ReadOnlyObjectWrapper<>(Map.of());
    private final ObjectProperty<Optional<Message>> interruption = new SimpleObjectProperty<>(Optional.empty());
    private final ReadOnlyBooleanWrapper upToDate = new ReadOnlyBooleanWrapper();
    private final ObjectBinding<Optional<Message>> obstacle;
    private final BooleanBinding stale;
    private final Map<String, Evaluation> lastAnalysed = new HashMap<>();

    public Results(Document document, Threads threads) {
        this.document = document;
        analyser = new Analyser(threads);
        reading.set(read(document.project(), document.design()));
        obstacle = Bindings.createObjectBinding(
                () -> reading.get().obstacle().or(interruption::get), reading, interruption);
        stale = Bindings.createBooleanBinding(
                () -> obstacle.get().isPresent() || progress().get() >= 0, obstacle, progress());
        document.state().addListener((value, before, now) -> {
            if (before.opening() != now.opening()) {
                lastAnalysed.clear();
                statuses.set(Map.of());
            }
            analyse();
        });
        analyse();
    }

    /** The inputs as they stand now, read at once with the last known values for links. It has no analysis to trust. */
    public ReadOnlyObjectProperty<Evaluation> reading() {
        return reading.getReadOnlyProperty();
    }

    /** The last evaluation that had an analysis. While {@link #stale} it must be shown as out of date. */
    public ReadOnlyObjectProperty<Optional<Evaluation>> shown() {
        return shown.getReadOnlyProperty();
    }

    public Optional<Analysis> analysis() {
        return shown.get().flatMap(Evaluation::analysis);
    }

    public BooleanBinding stale() {
        return stale;
    }

    /** Whether the last edit has been worked through. */
    public ReadOnlyBooleanProperty upToDate() {
        return upToDate.getReadOnlyProperty();
    }

    /** Why there is no current result. */
    public ObjectBinding<Optional<Message>> obstacle() {
        return obstacle;
    }

    /** Each design's status, by name. */
    public ReadOnlyObjectProperty<Map<String, Status>> statuses() {
        return statuses.getReadOnlyProperty();
    }

    /** From 0 to 1 during slow work, else negative. */
    public ReadOnlyDoubleProperty progress() {
        return analyser.progress;
    }

    public void cancel() {
        interrupt(Message.of("studio.cancelled"));
    }

    /** Why a design would be refused, without analysing it. */
    public List<Refusal> refusals(Design design) {
        return read(document.project().with(design), design).refusals();
    }

    /** Every design as it reads now, with its last known analysis. */
    public List<Evaluation> all() {
        return reader(document.project()).all();
    }

    /** An input of the design being worked on, with any link followed; its default if that leads nowhere. */
    public Entry followed(Parameter<?> input) {
        return reader(document.project()).followed(document.design(), input).orElse(input.defaultEntry());
    }

    private Evaluation read(Project project, Design design) {
        return reader(project).evaluate(design);
    }

    private Evaluator reader(Project project) {
        return new Evaluator(
                project,
                (each, inputs) ->
                        Optional.ofNullable(lastAnalysed.get(each.name())).flatMap(Evaluation::analysis));
    }

    private void analyse() {
        upToDate.set(false);
        interruption.set(Optional.empty());
        reading.set(read(document.project(), document.design()));
        showLastAnalysed();
        analyser.request(
                document.project(),
                this::publish,
                failure -> interrupt(Message.of("studio.unexpected", failure.toString())));
    }

    private void interrupt(Message reason) {
        interruption.set(Optional.of(reason));
        statuses.set(Map.of());
        analyser.cancel();
    }

    private void publish(List<Evaluation> evaluations) {
        lastAnalysed.keySet().retainAll(document.project().names());
        for (Evaluation evaluation : evaluations) {
            if (evaluation.analysis().isPresent()) {
                lastAnalysed.put(evaluation.design().name(), evaluation);
            }
            if (evaluation.design().name().equals(document.design().name())) {
                reading.set(evaluation);
            }
        }
        showLastAnalysed();
        statuses.set(
                evaluations.stream().collect(Collectors.toMap(it -> it.design().name(), Evaluation::status)));
        upToDate.set(true);
    }

    private void showLastAnalysed() {
        Design design = document.design();
        shown.set(Optional.ofNullable(lastAnalysed.get(design.name()))
                .filter(it -> it.design().kind().equals(design.kind())));
    }
}
