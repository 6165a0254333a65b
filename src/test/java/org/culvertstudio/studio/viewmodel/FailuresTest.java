package org.culvertstudio.studio.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.culvertstudio.core.calc.check.Status;
import org.culvertstudio.core.calc.text.Message;
import org.culvertstudio.core.kind.DesignKind;
import org.culvertstudio.project.Design;
import org.culvertstudio.project.Product;
import org.culvertstudio.studio.viewmodel.safety.ErrorLog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FailuresTest {
    @TempDir
    Path folder;

    private Desk desk;
    private Path log;

    @BeforeEach
    void edit() {
        desk = new Desk(folder);
        log = folder.resolve("errors.log");
        desk.enter("span", "4");
    }

    private void assertToldAndLogged(String error) {
        desk.settle();
        assertThat(desk.answers.errors).singleElement().asString().contains(error, log.toString());
        assertThat(log).content().contains(error, FailuresTest.class.getName(), Product.nameAndVersion());
        assertThat(desk.shown("span")).isEqualTo("4");
    }

    /** Gives the design a kind that is the same but for its analysis, which throws. */
    private void breakTheAnalysis() {
        Design design = desk.studio.document().design();
        var broken = (DesignKind) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {DesignKind.class},
                (self, method, arguments) -> switch (method.getName()) {
                    case "analyse" -> throw new StackOverflowError("too deep");
                    case "equals" -> Proxy.isProxyClass(arguments[0].getClass());
                    default -> method.invoke(design.kind(), arguments);
                });
        desk.studio.document().edit(it -> it.with(new Design(design.name(), broken, design.entries(), design.notes())));
    }

    @Test
    void anErrorOnAnyThreadIsLoggedWithItsName() throws InterruptedException {
        var thread = new Thread(
                () -> {
                    throw new IllegalStateException("stray");
                },
                "printer");
        thread.setUncaughtExceptionHandler(desk.studio.failures());
        thread.start();
        thread.join();
        assertToldAndLogged("stray");
        assertThat(log).content().contains("printer");
    }

    @Test
    void anAnalysisThatBreaksGivesNoVerdictAndCanBeUndone() {
        breakTheAnalysis();
        assertToldAndLogged("too deep");
        assertThat(desk.verdict()).isEqualTo(Status.NOT_CHECKED);
        desk.studio.document().undo();
        desk.settle();
        assertThat(desk.verdict()).isEqualTo(Status.FAIL);
    }

    @Test
    void aStudyThatBreaksStops() throws IOException {
        breakTheAnalysis();
        desk.settle();
        Files.delete(log);
        desk.studio.studies().tables().rate();
        assertToldAndLogged("too deep");
        assertThat(desk.studio.studies().tables().rating().isRunning()).isFalse();
    }

    @Test
    void anExportThatBreaksWritesNoFile() {
        desk.answers.file = Optional.of(folder.resolve("a.csv"));
        desk.studio.exports().save(".csv", Message.plain("a"), translator -> {
            throw new OutOfMemoryError("no room");
        });
        assertToldAndLogged("no room");
        assertThat(folder.resolve("a.csv")).doesNotExist();
    }

    @Test
    void anAnalysisThatIsOvertakenIsNoError() {
        desk.type("span", "5");
        desk.enter("span", "6");
        assertThat(log).doesNotExist();
    }

    @Test
    void anErrorThatRepeatsOpensOneDialogAndNeverOverfillsTheLog() throws IOException {
        for (int i = 0; i < 60; i++) {
            desk.threads.report(new IllegalStateException("again " + i + "x".repeat(100_000)));
        }
        desk.settle();
        assertThat(desk.answers.errors).hasSize(1);
        assertThat(log).content().contains("again 59");
        assertThat(List.of(Files.size(log), Files.size(folder.resolve("errors.old.log"))))
                .allMatch(size -> size <= ErrorLog.MOST_BYTES);
    }

    @Test
    void aLogThatCannotBeWrittenIsNotNamed() throws IOException {
        Files.createDirectory(log);
        var failure = new IllegalStateException("expected by the test");
        failure.setStackTrace(new StackTraceElement[0]);
        desk.threads.report(failure);
        desk.settle();
        assertThat(desk.answers.errors)
                .singleElement()
                .asString()
                .contains("expected")
                .doesNotContain("errors.log");
    }
}
