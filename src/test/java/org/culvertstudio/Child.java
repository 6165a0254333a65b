package org.culvertstudio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Another Java process on the tests' class path, to be killed. Its home is the folder given. */
public final class Child implements AutoCloseable {
    private final Process process;
    private final BufferedReader said;

    public Child(Class<?> main, Path home, String... arguments) throws IOException {
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:TieredStopAtLevel=1",
                "-Duser.home=" + home,
                main.getName()));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        process = builder.start();
        said = process.inputReader(StandardCharsets.UTF_8);
    }

    /** Fails with all that it printed if it ends without printing this line. */
    public void await(String line) throws IOException {
        var others = new StringBuilder();
        for (String next = said.readLine(); !line.equals(next); next = said.readLine()) {
            assertThat(next).as("The child ended after:%n%s", others).isNotNull();
            others.append(next).append('\n');
        }
    }

    /** For the child itself: waits to be killed, and ends if the test's process does first. */
    public static void waitForTheEnd() throws IOException {
        System.in.readAllBytes();
        Runtime.getRuntime().halt(1);
    }

    /** As {@code kill -9} does: nothing more runs in it. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
