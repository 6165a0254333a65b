package org.culvertstudio.studio.viewmodel;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.culvertstudio.core.calc.text.BadInput;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.studio.viewmodel.safety.Autosave;
import org.culvertstudio.studio.viewmodel.safety.Draft;
import org.culvertstudio.studio.viewmodel.safety.Slot;
import org.culvertstudio.studio.viewmodel.state.Document;
import org.culvertstudio.studio.viewmodel.state.Threads;

/** Autosaves the open project, and offers back the work of a studio that did not close. */
public final class Recovery {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT);

    private final Document document;
    private final FileCommands files;
    private final Dialogs dialogs;
    private final Autosave autosave;
    private boolean warned;

    Recovery(Optional<Path> folder, Document document, FileCommands files, Dialogs dialogs, Threads threads) {
        this.document = document;
        this.files = files;
        this.dialogs = dialogs;
        autosave = new Autosave(folder, threads, this::warn);
        document.unsaved().addListener((value, before, now) -> autosave.keep(now.map(files::draftOf)));
    }

    /** Asks about each abandoned autosave, until one is recovered. Returns whether there was any. */
    public boolean offer() {
        boolean any = false;
        for (Path folder : autosave.all()) {
            Optional<Slot> abandoned = Slot.claim(folder);
            any |= abandoned.isPresent();
            if (abandoned.isPresent() && offer(abandoned.get())) {
                break;
            }
        }
        return any;
    }

    /** The menu's command, which also says when there is nothing. */
    public void look() {
        if (!offer()) {
            document.notice().set(Message.of("studio.nothingToRecover"));
        }
    }

    /** Whether the studio may close, after asking about any changes. If so, its autosave is gone. */
    public boolean mayExit() {
        boolean agreed = files.mayLeave();
        if (agreed) {
            autosave.discard();
        }
        return agreed;
    }

    /** For a process that is being ended from outside: writes the last changes now. Safe on any thread. */
    public void flush() {
        autosave.flush();
    }

    private boolean offer(Slot slot) {
        String name = slot.name().isBlank() ? document.translator().get().text("export.untitled") : slot.name();
        Dialogs.Abandoned answer =
                dialogs.askAboutRecovery(name, TIME.format(slot.written().atZone(ZoneId.systemDefault())));
        if (answer == Dialogs.Abandoned.RECOVER && recover(slot)) {
            return true;
        }
        if (answer == Dialogs.Abandoned.DISCARD) {
            slot.delete();
        } else {
            slot.release();
        }
        return false;
    }

    private boolean recover(Slot slot) {
        try {
            Draft draft = slot.read();
            if (!files.mayLeave()) {
                return false;
            }
            files.resume(draft);
            autosave.adopt(slot, draft);
            document.notice().set(Message.of("studio.recovered"));
            return true;
        } catch (BadInput e) {
            files.report(e);
            return false;
        }
    }

    private void warn(Message reason) {
        Message warning = Message.of("studio.noAutosave", reason);
        document.notice().set(warning);
        if (!warned) {
            warned = true;
            dialogs.error(document.translator().get().text(warning));
        }
    }
}
