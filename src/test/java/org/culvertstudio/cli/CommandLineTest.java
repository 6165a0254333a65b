package org.culvertstudio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.culvertstudio.core.kind.DesignKind;
import org.culvertstudio.designs.Kinds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    private static final Path SAMPLE = Path.of("sample-projects/box-culvert.culvert.json");

    @TempDir
    Path folder;

    static List<String> kinds() {
        return Kinds.ALL.stream().map(DesignKind::key).toList();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aNewProjectPassesWithNoWarning(String kind) {
        Path file = folder.resolve("new.culvert.json");
        assertThat(Run.of("new", kind, "-o", file).exit()).isZero();
        Run check = Run.of("check", file, "--format", "json");
        assertThat(check.exit()).isZero();
        assertThat(check.json().get("status").getAsString()).isEqualTo("pass");
        assertThat(check.firstDesign().getAsJsonArray("warnings")).isEmpty();
    }

    @Test
    void anActionProportionsAWallAndAnUnknownOneIsNamed() throws IOException {
        Path file = folder.resolve("wall.culvert.json");
        assertThat(Run.of("new", "retaining-wall", "-o", file, "--set", "height=8", "--do", "proportion")
                        .exit())
                .isZero();
        assertThat(Files.readString(file)).contains("\"toe\": \"2 m\"", "\"heel\": \"4.4 m\"");
        Run unknown = Run.of("check", file, "--do", "fly");
        assertThat(unknown.exit()).isEqualTo(2);
        assertThat(unknown.err()).contains("\"fly\"", "proportion");
    }

    @Test
    void newKeepsTheFileThatItReplaces() throws IOException {
        Path file = Files.writeString(folder.resolve("a.culvert.json"), "a day's work");
        Run.of("new", "box-culvert", "-o", file);
        assertThat(folder.resolve("a.culvert.json.bak")).hasContent("a day's work");
    }

    @Test
    void keysListsTheKindsAndTheirInputs() {
        assertThat(Run.of("keys").out()).contains(kinds());
        assertThat(Run.of("keys", "box-culvert").out())
                .contains(
                        "cells",
                        "span",
                        "rise",
                        "topSlab",
                        "bottomSlab",
                        "wall",
                        "innerWall",
                        "haunch",
                        "sideFill",
                        "length",
                        "lateralMax",
                        "lateralMin",
                        "support",
                        "subgradeModulus",
                        "concreteStrength",
                        "steelYield",
                        "coverDepth",
                        "pavement",
                        "soilWeight",
                        "cirsoc-804",
                        "aashto-standard",
                        "hl-93",
                        "hs20",
                        "cirsoc-801");
    }

    @Test
    void jsonIsOneLineInBaseUnitsWhateverIsDisplayed() {
        Run run = Run.of("check", SAMPLE, "--format", "json", "--set", "coverDepth=175 cm");
        assertThat(run.out().lines()).hasSize(1);
        JsonObject pressure = run.firstDesign().getAsJsonObject("values").getAsJsonObject("earth.pressure");
        assertThat(pressure.get("value").getAsDouble()).isCloseTo(1.1 * 19 * 1.75, within(1e-9));
        assertThat(pressure.get("unit").getAsString()).isEqualTo("kPa");
        JsonObject shear = run.check("topSlab.shear");
        assertThat(shear.keySet()).contains("key", "status", "demand", "capacity", "unit", "ratio", "clause", "case");
        assertThat(shear.get("ratio").getAsDouble())
                .isEqualTo(shear.get("demand").getAsDouble()
                        / shear.get("capacity").getAsDouble());
        assertThat(Run.of(
                        "check",
                        SAMPLE,
                        "--format",
                        "json",
                        "--set",
                        "coverDepth=1.75",
                        "--units",
                        "us",
                        "--lang",
                        "es"))
                .isEqualTo(run);
    }

    @Test
    void aCheckThatFailsExitsWithOne() {
        Run run = Run.of("check", SAMPLE, "--format", "json", "--set", "span=6");
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.json().get("status").getAsString()).isEqualTo("fail");
        assertThat(run.check("topSlab.midspan.flexure").get("ratio").getAsDouble())
                .isGreaterThan(1);
    }

    @Test
    void aCheckThatCannotBeMadeExitsWithOneAndSaysWhy() {
        Run run = Run.of("check", SAMPLE, "--format", "json", "--set", "rise=0.45");
        assertThat(run.exit()).isEqualTo(1);
        JsonObject shear = run.check("wall.shear");
        assertThat(shear.get("status").getAsString()).isEqualTo("not-checked");
        assertThat(shear.get("ratio").isJsonNull()).isTrue();
        assertThat(shear.get("reason").getAsString()).contains("Beam theory does not hold");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    span=-2                         | "span"             | Allowed:
    span=wide                       | "span"             | not a number
    span=3 kPa                      | "span"             | unit of something else
    haunch=1.2                      | "haunch"           | Allowed:
    wallInsideBars=25 mm @ 20 mm    | "wallInsideBars"   | Allowed:
    cells=7                         | "cells"            | 1 to 6
    code=eurocode                   | "code"             | aashto-lrfd
    spann=3                         | "spann"            | Did you mean "span"?
    """)
    void badInputExitsWithTwoAndOneLineThatQuotesTheKey(String setting, String key, String cause) {
        Run run = Run.of("check", SAMPLE, "--set", setting);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains(key, cause);
    }

    @Test
    void anUnusualValueIsCheckedWithAWarning() {
        assertThat(Run.of("check", SAMPLE, "--set", "soilWeight=1.9").out()).contains("is unusual", "topSlab.shear");
    }

    @Test
    void oneBadFileDoesNotStopTheOthers() {
        Run run = Run.of("check", "--format", "json", SAMPLE, folder.resolve("missing.culvert.json"), SAMPLE);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).hasLineCount(2);
        assertThat(run.err()).contains("missing.culvert.json");
    }

    @Test
    void textFollowsTheLanguageAndUnits() {
        assertThat(Run.of("check", SAMPLE, "--lang", "es", "--units", "us").out())
                .contains("Losa superior", "kip/ft");
    }

    @Test
    void exportWritesAPngOfTheWidthAskedFor() throws IOException {
        Path png = folder.resolve("box.png");
        assertThat(Run.of("export", SAMPLE, "-o", png, "--width", 640, "--checks", "--layers", "moment")
                        .exit())
                .isZero();
        assertThat(ImageIO.read(png.toFile()).getWidth()).isEqualTo(640);
    }

    @ParameterizedTest
    @CsvSource({"--width, 10", "--set, span=-1", "--layers, colour", "--design, other"})
    void anExportThatIsRefusedLeavesTheOldFileWhole(String option, String value) throws IOException {
        Path png = Files.writeString(folder.resolve("box.png"), "old");
        assertThat(Run.of("export", SAMPLE, "-o", png, option, value).exit()).isEqualTo(2);
        assertThat(png).hasContent("old");
    }

    @ParameterizedTest
    @ValueSource(strings = {"new", "keys", "check", "export"})
    void everyCommandHasHelp(String command) {
        assertThat(Run.of("--help").out()).contains(command);
        assertThat(Run.of(command, "--help").out()).contains("--lang").doesNotContain("${");
    }

    @Test
    void aFileAloneOpensTheStudioAndAMistypedCommandDoesNot() {
        assertThat(Run.of(SAMPLE).out()).isEqualTo("studio " + SAMPLE);
        assertThat(Run.of("chek").err()).contains("neither a command nor a file");
    }

    @Test
    void anExportNeedsNeitherJavaFxNorADisplay() throws IOException, InterruptedException {
        Run run = Run.inNewProcess(
                folder,
                List.of("-Duser.language=tr", "-verbose:class"),
                "export",
                SAMPLE,
                "-o",
                folder.resolve("box.png"));
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.out())
                .contains("org.culvertstudio.export.PngExport")
                .doesNotContain(" javafx.", " com.sun.javafx.");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoDisplayTheStudioSaysSoAndPointsToTheCommands() throws IOException, InterruptedException {
        Run run = Run.inNewProcess(folder, List.of("-Duser.language=en"));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).hasLineCount(1).contains("no display", "check", "export");
    }
}
