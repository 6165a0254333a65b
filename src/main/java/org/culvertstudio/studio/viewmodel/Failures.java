package org.culvertstudio.studio.viewmodel;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.studio.viewmodel.safety.ErrorLog;
import org.culvertstudio.studio.viewmodel.state.Document;
import org.culvertstudio.studio.viewmodel.state.Threads;

/** Logs an unexpected error from any thread, and tells the user. The project stays open. */
public final class Failures implements Thread.UncaughtExceptionHandler {
    private static final int LONGEST_SUMMARY = 300;

    private final Optional<ErrorLog> log;
    private final Document document;
    private final Dialogs dialogs;
    private final Threads threads;

    /** An error that comes back at every frame must not bury the window in dialogs. UI thread only. */
    private final Set<String> seen = new HashSet<>();

    private boolean showing;

    Failures(Optional<ErrorLog> log, Document document, Dialogs dialogs, Threads threads) {
        this.log = log;
        this.document = document;
        this.dialogs = dialogs;
        this.threads = threads;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
        Message message = logged(thread, failure);
        String place = failure.getClass().getName()
                + Arrays.stream(failure.getStackTrace()).findFirst();
        // Later, because a dialog cannot open during a layout or an animation.
        threads.ui().execute(() -> show(place, message));
    }

    private synchronized Message logged(Thread thread, Throwable failure) {
        String said = failure.toString().lines().findFirst().orElse("");
        Message what = Message.of("studio.unexpected", said.substring(0, Math.min(said.length(), LONGEST_SUMMARY)));
        if (log.isPresent() && log.get().add(thread.getName(), failure)) {
            return Message.of("studio.logged", what, log.get().file().toString());
        }
        System.getLogger(Failures.class.getName()).log(System.Logger.Level.ERROR, "Unexpected error", failure);
        return what;
    }

    private void show(String place, Message message) {
        if (!message.equals(document.notice().get())) {
            document.notice().set(message);
        }
        if (!showing && seen.add(place)) {
            showing = true;
            try {
                dialogs.error(document.translator().get().text(message));
            } finally {
                showing = false;
            }
        }
    }
}
