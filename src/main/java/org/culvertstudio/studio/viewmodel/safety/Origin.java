package org.culvertstudio.studio.viewmodel.safety;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.culvertstudio.core.calc.text.BadInput;
import org.culvertstudio.project.TextFile;

/**
 * The file that a project belongs to, as it was when last opened or saved.
 *
 * @param digest of its text, because a date can change without the text, and the text without the date
 */
public record Origin(Path file, String digest) {
    private static final String UNREADABLE = "";

    /** The file as it is now. */
    public static Origin at(Path file) {
        return new Origin(file.toAbsolutePath(), digestOf(file));
    }

    /** Whether a save to the target would destroy what something else has since written to this file. */
    public boolean conflictsWith(Path target) {
        try {
            return Files.exists(target) && Files.isSameFile(file, target) && !digest.equals(digestOf(target));
        } catch (IOException e) {
            // This file is gone, so the target is another.
            return false;
        }
    }

    private static String digestOf(Path file) {
        try {
            // A pipe can be read only once.
            return Files.isRegularFile(file) ? TextFile.read(file, Origin::sha256) : UNREADABLE;
        } catch (BadInput e) {
            return UNREADABLE;
        }
    }

    private static String sha256(String text) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
