package org.culvertstudio.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.culvertstudio.Main;

/** One run of the command line, in this process or in a new one. */
record Run(int exit, String out, String err) {
    static Run of(Object... arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        int exit = CommandLineTool.run(
                Stream.concat(Stream.of("--lang", "en"), Stream.of(arguments).map(String::valueOf))
                        .toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err),
                (file, language, units) ->
                        out.write("studio " + file.map(Path::toString).orElse("")));
        return new Run(exit, out.toString(), err.toString());
    }

    /** With no display, and with some options for Java itself. */
    static Run inNewProcess(Path folder, List<String> options, Object... arguments)
            throws IOException, InterruptedException {
        var command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(1, options);
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        var builder = new ProcessBuilder(command)
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "JAVA_TOOL_OPTIONS"));
        int exit = builder.start().waitFor();
        return new Run(exit, Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
    }

    JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }

    JsonObject firstDesign() {
        return json().getAsJsonArray("designs").get(0).getAsJsonObject();
    }

    JsonObject check(String key) {
        return firstDesign().getAsJsonArray("checks").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(check -> check.get("key").getAsString().equals(key))
                .findFirst()
                .orElseThrow();
    }
}
