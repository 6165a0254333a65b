package org.culvertstudio.studio.viewmodel.state;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.culvertstudio.core.calc.text.BadInput;
import org.culvertstudio.core.calc.text.Language;
import org.culvertstudio.project.Product;
import org.culvertstudio.project.WholeFile;

/** What the studio remembers between runs. Losing it costs nothing, so a file that cannot be used is ignored. */
public final class Settings {
    private static final int RECENT_FILES = 8;

    private final ObjectProperty<Language> language = new SimpleObjectProperty<>(Language.ofMachine());
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final ObservableList<Path> recent = FXCollections.observableArrayList();

    private final Optional<Path> folder;

    /** Kept nowhere. */
    public Settings() {
        this(Optional.empty());
    }

    private Settings(Optional<Path> folder) {
        this.folder = folder;
    }

    public static Path usualFile() {
        return usualFolder().resolve("settings.properties");
    }

    public static Path usualFolder() {
        String folder = System.getenv().getOrDefault("APPDATA", System.getenv("XDG_CONFIG_HOME"));
        Path base = folder == null || folder.isBlank()
                ? Path.of(System.getProperty("user.home"), ".config")
                : Path.of(folder);
        return base.resolve("culvert-studio");
    }

    /** Read from a file, and written back at each change. */
    public static Settings inFile(Path file) {
        var settings = new Settings(Optional.ofNullable(file.toAbsolutePath().getParent()));
        settings.read(file);
        InvalidationListener save = changed -> settings.write(file);
        Stream.of(settings.language, settings.dark, settings.recent).forEach(value -> value.addListener(save));
        return settings;
    }

    /** Where the settings are kept, and with them the autosaves and the log. */
    public Optional<Path> folder() {
        return folder;
    }

    public ObjectProperty<Language> language() {
        return language;
    }

    public BooleanProperty dark() {
        return dark;
    }

    /** The newest first. */
    public ObservableList<Path> recent() {
        return recent;
    }

    public void used(Path file) {
        recent.setAll(Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recent.stream())
                .distinct()
                .limit(RECENT_FILES)
                .toList());
    }

    private void read(Path file) {
        var stored = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            stored.load(in);
            Language.withKey(stored.getProperty("language", "")).ifPresent(language::set);
            dark.set(Boolean.parseBoolean(stored.getProperty("dark")));
            stored.getProperty("recent", "")
                    .lines()
                    .map(Path::of)
                    .limit(RECENT_FILES)
                    .forEach(recent::add);
        } catch (IOException | IllegalArgumentException e) {
            recent.clear();
        }
    }

    private void write(Path file) {
        var stored = new Properties();
        stored.setProperty("language", language.get().key());
        stored.setProperty("dark", String.valueOf(dark.get()));
        stored.setProperty("recent", recent.stream().map(Path::toString).collect(Collectors.joining("\n")));
        try {
            var bytes = new ByteArrayOutputStream();
            stored.store(bytes, Product.NAME);
            Files.createDirectories(file.toAbsolutePath().getParent());
            WholeFile.write(file, bytes.toByteArray());
        } catch (IOException | BadInput e) {
            System.getLogger(Settings.class.getName()).log(System.Logger.Level.DEBUG, "Settings not saved", e);
        }
    }
}
