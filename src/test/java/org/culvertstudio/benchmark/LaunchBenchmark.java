package org.culvertstudio.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.stage.Window;
import org.culvertstudio.Main;

/** Times the packaged jar from the start of its process: to the end of a check, to the first drawing, and to the whole window. */
public final class LaunchBenchmark {
    private static final String JAR = "target/culvert-studio.jar";
    private static final int RUNS = 9;

    private LaunchBenchmark() {}

    /** Opens the studio, and ends as soon as a frame has been painted with what {@code -Duntil} selects. */
    public static final class UntilDrawn {
        private UntilDrawn() {}

        public static void main(String[] arguments) {
            new Thread(UntilDrawn::watch).start();
            Main.main(arguments);
        }

        private static void watch() {
            while (true) {
                LockSupport.parkNanos(20_000_000);
                try {
                    Platform.runLater(() -> new AnimationTimer() {
                        private int frames;

                        @Override
                        public void handle(long now) {
                            // A frame is painted while the next is laid out.
                            if (shows(System.getProperty("until")) && ++frames == 2) {
                                Runtime.getRuntime().halt(0);
                            }
                        }
                    }.start());
                    return;
                } catch (IllegalStateException e) {
                    // The toolkit has not started yet.
                }
            }
        }

        private static boolean shows(String selector) {
            return Window.getWindows().stream().anyMatch(it -> it.getScene().lookup(selector) != null);
        }
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        String sample = "sample-projects/box-culvert.culvert.json";
        time("check", "-jar", JAR, "check", sample);
        String classes = JAR + File.pathSeparator + "target/test-classes";
        time("first drawing", "-Duntil=.mark-text", "-cp", classes, UntilDrawn.class.getName());
        time("whole window", "-Duntil=.check-name", "-cp", classes, UntilDrawn.class.getName());
    }

    private static void time(String name, String... arguments) throws IOException, InterruptedException {
        var command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        // The user's own settings and autosaves stay out of it.
        builder.environment()
                .put("APPDATA", Path.of("target", "launch").toAbsolutePath().toString());
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            Process process = builder.start();
            if (!process.waitFor(1, TimeUnit.MINUTES) || process.exitValue() != 0) {
                process.destroyForcibly();
                throw new IOException(name + " failed");
            }
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        System.out.printf(
                Locale.ROOT,
                "%s: median %.2f s, from %.2f to %.2f%n",
                name,
                seconds[RUNS / 2],
                seconds[0],
                seconds[RUNS - 1]);
    }
}
