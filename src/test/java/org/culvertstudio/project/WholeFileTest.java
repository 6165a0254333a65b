package org.culvertstudio.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.stream.Stream;
import org.culvertstudio.Boxes;
import org.culvertstudio.Child;
import org.culvertstudio.core.calc.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WholeFileTest {
    private static final int SIZE = 1 << 20;

    @TempDir
    Path folder;

    /** Saves a file of one letter, then of the next, for ever. Told to, it stops halfway through the second. */
    static final class Saver {
        private Saver() {}

        public static void main(String[] arguments) throws BadInput {
            for (int round = 0; !System.out.checkError(); round++) {
                byte[] half = new byte[SIZE / 2];
                Arrays.fill(half, (byte) ('a' + round % 26));
                String step = "halfway " + round;
                WholeFile.write(Path.of(arguments[0]), out -> {
                    out.write(half);
                    System.out.println(step);
                    if (step.equals(arguments[1])) {
                        Child.waitForTheEnd();
                    }
                    out.write(half);
                });
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 9})
    void aProcessKilledWhileSavingInALoopLeavesAWholeFile(int round) throws IOException {
        Path file = folder.resolve("a");
        try (var child = new Child(Saver.class, folder, file.toString(), "never")) {
            child.await("halfway " + round);
        }
        String left = Files.readString(file);
        assertThat(left.length()).isEqualTo(SIZE);
        assertThat(left.chars().distinct().count()).isOne();
    }

    @Test
    void aProcessKilledHalfwayLeavesTheOldFile() throws IOException {
        Path file = folder.resolve("a");
        try (var child = new Child(Saver.class, folder, file.toString(), "halfway 1")) {
            child.await("halfway 1");
        }
        assertThat(file).hasBinaryContent("a".repeat(SIZE).getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aFullDiskLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        assertThatThrownBy(() -> WholeFile.write(file, out -> {
                    out.write('n');
                    throw new IOException("No space left on device");
                }))
                .isInstanceOfSatisfying(
                        BadInput.class,
                        e -> assertThat(Boxes.ENGLISH.text(e.reason())).contains("No space left"));
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    @DisabledOnOs(OS.WINDOWS)
    void aLinkStaysALinkWhetherOrNotItsFileIsThere(boolean there) throws IOException, BadInput {
        Path real = Files.createDirectory(folder.resolve("shared")).resolve("a");
        if (there) {
            Files.writeString(real, "old");
        }
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("shared/a"));
        WholeFile.write(link, new byte[] {'n'});
        assertThat(link).isSymbolicLink();
        assertThat(real).hasContent("n");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkToItselfIsRefused() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("link"));
        assertThatThrownBy(() -> WholeFile.write(link, new byte[1])).isInstanceOf(BadInput.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rw-rw-r--"})
    @DisabledOnOs(OS.WINDOWS)
    void permissionsAreKeptEvenDuringTheSave(String mode) throws IOException, BadInput {
        Path file = Files.writeString(folder.resolve("a"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
        var modes = new ArrayList<String>();
        WholeFile.write(file, out -> {
            try (Stream<Path> both = Files.list(folder)) {
                for (Path each : both.toList()) {
                    modes.add(PosixFilePermissions.toString(Files.getPosixFilePermissions(each)));
                }
            }
        });
        modes.add(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
        assertThat(modes).containsExactly(mode, mode, mode);
    }

    @Test
    void aReadOnlyFileIsNotReplaced() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        assumeThat(file.toFile().setReadOnly() && !Files.isWritable(file))
                .as("an administrator may write anything")
                .isTrue();
        assertThatThrownBy(() -> WholeFile.write(file, new byte[1])).isInstanceOf(BadInput.class);
        assertThat(file).hasContent("old");
    }
}
