package org.culvertstudio.studio.viewmodel;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Queue;
import org.culvertstudio.core.calc.check.Status;
import org.culvertstudio.core.calc.text.Language;
import org.culvertstudio.core.drawing.paper.Paper;
import org.culvertstudio.studio.Answers;
import org.culvertstudio.studio.viewmodel.form.Field;
import org.culvertstudio.studio.viewmodel.state.Settings;
import org.culvertstudio.studio.viewmodel.state.Threads;

/** The studio's state with no stage and no threads: work waits in a queue until {@link #settle}. */
final class Desk {
    final Answers answers = new Answers();
    final Queue<Runnable> work = new ArrayDeque<>();
    final Queue<Runnable> reports = new ArrayDeque<>();
    final Threads threads = new Threads(work::add, work::add, work::add, reports::add, this::failed);
    final StudioViewModel studio;

    Desk() {
        this(new Settings());
    }

    /** With its settings, autosaves and log in a folder. */
    Desk(Path folder) {
        this(Settings.inFile(folder.resolve("settings.properties")));
    }

    private Desk(Settings settings) {
        settings.language().set(Language.EN);
        studio = StudioViewModel.of(settings, threads, document -> answers, answers);
        settle();
    }

    void settle() {
        while (!work.isEmpty() || !reports.isEmpty()) {
            (work.isEmpty() ? reports : work).remove().run();
        }
    }

    private void failed(Throwable failure) {
        studio.failures().uncaughtException(Thread.currentThread(), failure);
    }

    Field field(String key) {
        return studio.form().field(key);
    }

    /** Types into a field and presses Enter, without waiting for the result. */
    void type(String key, String text) {
        field(key).typed().text().set(text);
        field(key).typed().commit();
    }

    void enter(String key, String text) {
        type(key, text);
        settle();
    }

    String shown(String key) {
        return field(key).typed().text().get();
    }

    double amount(String key) {
        return field(key).amount().get();
    }

    Status verdict() {
        return studio.checks().verdict().get().status();
    }

    Paper paper() {
        return studio.drawing().layOut(900, 600, text -> 6.5 * text.length());
    }
}
