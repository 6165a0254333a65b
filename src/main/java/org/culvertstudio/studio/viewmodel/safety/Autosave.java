package org.culvertstudio.studio.viewmodel.safety;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.culvertstudio.core.calc.text.BadInput;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.project.WholeFile;
import org.culvertstudio.studio.viewmodel.state.Threads;

/** Keeps a copy of unsaved work in a folder of its own, for as long as it is unsaved. */
public final class Autosave {
    private final Optional<Path> root;
    private final Threads threads;
    private final Consumer<Message> failed;
    private final AtomicBoolean due = new AtomicBoolean();
    private volatile Optional<Draft> wanted = Optional.empty();
    private Optional<Draft> written = Optional.empty();
    private Optional<Slot> slot = Optional.empty();

    /**
     * @param root where all studios keep their autosaves; without it, nothing is kept
     * @param failed told on the UI thread why a copy could not be written
     */
    public Autosave(Optional<Path> root, Threads threads, Consumer<Message> failed) {
        this.root = root;
        this.threads = threads;
        this.failed = failed;
    }

    /** Returns at once. The changes of a moment, as in a drag, are written together; no draft removes the copy. */
    public void keep(Optional<Draft> draft) {
        wanted = draft;
        if (draft.isEmpty()) {
            threads.background().execute(this::flush);
        } else if (due.compareAndSet(false, true)) {
            threads.delayed().execute(() -> {
                due.set(false);
                flush();
            });
        }
    }

    /** The folders of every studio's autosaves, the newest first. */
    public List<Path> all() {
        return root.map(Slot::listed).orElse(List.of());
    }

    /** Goes on with a recovered autosave, so that there is no moment at which a second crash would lose it. */
    public synchronized void adopt(Slot recovered, Draft draft) {
        slot.ifPresent(Slot::delete);
        slot = Optional.of(recovered);
        written = Optional.of(draft);
        wanted = written;
    }

    /** For an exit that the user has agreed to. */
    public void discard() {
        wanted = Optional.empty();
        flush();
    }

    /** Brings the disk up to date, on the caller's thread. */
    public synchronized void flush() {
        Optional<Draft> draft = wanted;
        if (draft.isEmpty()) {
            slot.ifPresent(Slot::delete);
            slot = Optional.empty();
            written = draft;
        } else if (root.isPresent() && !draft.equals(written)) {
            try {
                write(draft.get(), root.get());
                written = draft;
            } catch (BadInput e) {
                threads.ui().execute(() -> failed.accept(e.reason()));
            }
        }
    }

    /** Work on another file gets a new slot, so that a crash cannot pair one project with another's file. */
    private void write(Draft draft, Path folder) throws BadInput {
        if (slot.isPresent() && slot.get().exists() && slot.get().origin().equals(draft.origin())) {
            slot.get().write(draft);
            return;
        }
        Slot fresh;
        try {
            fresh = Slot.create(folder);
        } catch (IOException e) {
            throw WholeFile.cannotWrite(folder, e);
        }
        try {
            fresh.write(draft);
        } catch (BadInput e) {
            fresh.delete();
            throw e;
        }
        slot.ifPresent(Slot::delete);
        slot = Optional.of(fresh);
    }
}
