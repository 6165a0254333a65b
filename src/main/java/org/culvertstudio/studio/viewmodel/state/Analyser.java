package org.culvertstudio.studio.viewmodel.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.culvertstudio.core.calc.check.Progress;
import org.culvertstudio.core.calc.input.Inputs;
import org.culvertstudio.core.kind.Analysis;
import org.culvertstudio.core.kind.DesignKind;
import org.culvertstudio.project.Evaluation;
import org.culvertstudio.project.Evaluator;
import org.culvertstudio.project.Project;

/** Evaluates a project off the UI thread. The newest request wins, and stops the one before it. */
final class Analyser {
    /** Work that ends sooner than this shows no progress, and dims nothing. */
    private static final long PATIENCE_NANOS = 150_000_000;

    /** How far slow work has come, from 0 to 1; negative while there is none. */
    final DoubleProperty progress = new SimpleDoubleProperty(-1);

    private final Threads threads;
    private final AtomicLong newest = new AtomicLong();
    private long waitingSince = -1;
    /** The last request's analyses, so that an edit repeats only the designs that it changes. Worker's thread only. */
    private Map<Subject, Analysis> known = Map.of();

    private record Subject(DesignKind kind, Inputs inputs) {}

    Analyser(Threads threads) {
        this.threads = threads;
    }

    void request(Project project, Consumer<List<Evaluation>> done, Consumer<Throwable> failed) {
        long ticket = newest.incrementAndGet();
        waitingSince = waitingSince < 0 ? System.nanoTime() : waitingSince;
        long since = waitingSince;
        threads.worker().execute(() -> {
            try {
                List<Evaluation> evaluations = evaluate(project, watcher(ticket, since));
                finish(ticket, () -> done.accept(evaluations));
            } catch (RuntimeException | Error e) {
                threads.report(e);
                // A cancelled request is no longer the newest, so it reports nothing.
                finish(ticket, () -> failed.accept(e));
            }
        });
    }

    void cancel() {
        newest.incrementAndGet();
        waitingSince = -1;
        progress.set(-1);
    }

    private List<Evaluation> evaluate(Project project, Progress watcher) {
        watcher.reached(0);
        var found = new HashMap<Subject, Analysis>();
        List<Evaluation> evaluations = new Evaluator(
                        project,
                        (design, inputs) -> Optional.of(found.computeIfAbsent(
                                new Subject(design.kind(), inputs),
                                subject -> known.containsKey(subject)
                                        ? known.get(subject)
                                        : subject.kind.analyse(inputs, watcher))))
                .all();
        known = found;
        return evaluations;
    }

    private Progress watcher(long ticket, long since) {
        return fraction -> {
            if (ticket != newest.get()) {
                throw new CancellationException();
            }
            if (System.nanoTime() - since > PATIENCE_NANOS) {
                onUi(ticket, () -> progress.set(fraction));
            }
        };
    }

    private void finish(long ticket, Runnable report) {
        onUi(ticket, () -> {
            waitingSince = -1;
            report.run();
            progress.set(-1);
        });
    }

    private void onUi(long ticket, Runnable action) {
        threads.ui().execute(() -> {
            if (ticket == newest.get()) {
                action.run();
            }
        });
    }
}
