package org.culvertstudio.studio.viewmodel.safety;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import org.culvertstudio.project.Product;

/** A file of unexpected errors. When it is full it becomes the old log, so the newest error is always in it. */
public record ErrorLog(Path file) {
    public static final int MOST_BYTES = 256 << 10;
    private static final int MOST_CHARACTERS_EACH = 16 << 10;

    public static ErrorLog in(Path folder) {
        return new ErrorLog(folder.resolve("errors.log"));
    }

    /** Whether it could be written. */
    public boolean add(String thread, Throwable failure) {
        byte[] entry = entry(thread, failure).getBytes(StandardCharsets.UTF_8);
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            if (Files.exists(file) && Files.size(file) + entry.length > MOST_BYTES) {
                Files.move(file, file.resolveSibling("errors.old.log"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.write(file, entry, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static String entry(String thread, Throwable failure) {
        var text = new StringWriter();
        var out = new PrintWriter(text);
        out.println(String.join(
                " | ",
                Instant.now().toString(),
                Product.nameAndVersion(),
                "Java " + Runtime.version(),
                System.getProperty("os.name") + " " + System.getProperty("os.arch"),
                thread));
        failure.printStackTrace(out);
        String whole = text.toString();
        return whole.substring(0, Math.min(whole.length(), MOST_CHARACTERS_EACH)) + System.lineSeparator();
    }
}
