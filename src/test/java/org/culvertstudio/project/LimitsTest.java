package org.culvertstudio.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.culvertstudio.Boxes.ENGLISH;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.culvertstudio.Boxes;
import org.culvertstudio.core.calc.input.Entry;
import org.culvertstudio.core.calc.text.BadInput;
import org.culvertstudio.project.hy8.Hy8Import;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each stated limit is refused by name, in the tests' 256 MB heap, and what is within the limits is read. */
class LimitsTest {
    @TempDir
    Path folder;

    private static String designs(int count, IntFunction<String> inputs) {
        return IntStream.range(0, count)
                .mapToObj(i -> "{\"name\":\"d" + i + "\",\"kind\":\"channel\",\"inputs\":{" + inputs.apply(i) + "}}")
                .collect(Collectors.joining(",", "{\"format\":1,\"designs\":[", "]}"));
    }

    private static Arguments past(String cause, Supplier<String> text) {
        return Arguments.of(cause, text);
    }

    static Stream<Arguments> excesses() {
        return Stream.of(
                past("8 MB", () -> " ".repeat((8 << 20) + 1)),
                past("nested more than 16", () -> "[".repeat(1_000_000)),
                past("at most 2000 designs", () -> designs(2001, i -> "")),
                past("at most 2000 designs", () -> designs(100_000, i -> "")),
                past("more than 400000 values", () -> "[" + ("[" + "0,".repeat(9000) + "0],").repeat(400) + "0]"),
                past("limit of 1000000 characters", () -> "{\"title\":\"" + "x".repeat(7_000_000) + "\"}"),
                past("limit of 200 characters", () -> designs(1, i -> "\"width\":\"" + "(".repeat(900_000) + "\"")),
                past("limit of 200 characters", () -> designs(1, i -> "").replace("d0", "d".repeat(201))),
                past("cycle", () -> designs(2000, i -> "\"width\":\"=d" + (i + 1) % 2000 + ".width\"")));
    }

    @ParameterizedTest
    @MethodSource("excesses")
    void aProjectPastALimitIsRefusedInOneShortMessage(String cause, Supplier<String> text) throws IOException {
        Path file = Files.writeString(folder.resolve("a.culvert.json"), text.get());

        assertThatThrownBy(
                        () -> new Evaluator(ProjectFile.read(file)).all().get(0).requireAllowed())
                .isInstanceOfSatisfying(
                        BadInput.class,
                        e -> assertThat(ENGLISH.text(e.reason()))
                                .contains(cause)
                                .hasSizeLessThan(700));
    }

    @ParameterizedTest
    @CsvSource({"'1;2|', 1500000, more than 50 rows", "'1;', 3000000, limit of 1000000 characters"})
    void aTablePastALimitIsRefused(String piece, int times, String cause) {
        assertThatThrownBy(() -> PastedTable.read(piece.replace('|', '\n').repeat(times), PastedTableTest.TABLE))
                .isInstanceOfSatisfying(
                        BadInput.class,
                        e -> assertThat(ENGLISH.text(e.reason())).contains(cause));
    }

    @ParameterizedTest
    @ValueSource(strings = {"width", "depth"})
    void aChainThroughAllTheDesignsThatAProjectMayHoldIsFollowed(String key) throws BadInput {
        int last = Project.MOST_DESIGNS - 1;
        Project project = ProjectJson.read(designs(
                last + 1, i -> "\"" + key + "\":" + (i == last ? "1.75" : "\"=d" + (i + 1) + "." + key + "\"")));
        Design first = project.designs().get(0);

        assertThat(new Evaluator(project).followed(first, first.kind().requireParameter(key)))
                .contains(Entry.of("1.75 m"));
    }

    @Test
    void aLongChainOfComputedValuesIsFollowedToo() throws BadInput {
        Project project =
                ProjectJson.read(designs(1000, i -> i == 999 ? "" : "\"flow\":\"=d" + (i + 1) + ".capacity\""));

        assertThat(new Evaluator(project).all()).allMatch(it -> it.analysis().isPresent());
    }

    @ParameterizedTest
    @CsvSource({"'1 ', 4000000, more than 400000 values", "STARTCROSSING|ENDCROSSING|, 2001, at most 2000 designs"})
    void anHy8FilePastALimitIsRefused(String piece, int times, String cause) {
        assertThatThrownBy(() -> Hy8Import.parse(
                        "HY8PROJECTFILE80\n" + piece.replace('|', '\n').repeat(times), ENGLISH))
                .isInstanceOfSatisfying(
                        BadInput.class,
                        e -> assertThat(ENGLISH.text(e.reason())).contains(cause));
    }

    @Test
    void aProjectThatWouldNotOpenAgainIsNotSavedOverOneThatDoes() throws IOException {
        Path file = Files.writeString(folder.resolve("a.culvert.json"), "old");

        assertThatThrownBy(
                        () -> ProjectFile.write(Boxes.project(Boxes.design()).withNotes("x".repeat(1_000_001)), file))
                .isInstanceOfSatisfying(
                        BadInput.class,
                        e -> assertThat(ENGLISH.text(e.reason())).contains("would not open", "1000000 characters"));
        assertThat(file).hasContent("old");
    }
}
