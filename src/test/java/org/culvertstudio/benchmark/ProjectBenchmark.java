package org.culvertstudio.benchmark;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.culvertstudio.Boxes;
import org.culvertstudio.Pipes;
import org.culvertstudio.core.calc.text.BadInput;
import org.culvertstudio.project.Design;
import org.culvertstudio.project.Evaluation;
import org.culvertstudio.project.Evaluator;
import org.culvertstudio.project.Project;
import org.culvertstudio.project.ProjectJson;
import org.culvertstudio.project.Samples;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A whole project, warm: its links followed and every design analysed. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx256m")
@Warmup(iterations = 8, time = 2)
@Measurement(iterations = 5, time = 2)
public class ProjectBenchmark {
    private final Project yathe = Samples.open("yathe-siphon");
    private final String fifty = chain(50);
    private final String fiveHundred = chain(500);

    /** Pipes, each linked to the first. */
    private static String chain(int designs) {
        return ProjectJson.write(Boxes.project(IntStream.range(0, designs)
                .mapToObj(i -> Pipes.design(
                                "concrete-pipe",
                                "coverDepth=" + (1 + i / 500.0),
                                "diameter=" + (i == 0 ? "1.2" : "=0.diameter"))
                        .named(String.valueOf(i)))
                .toArray(Design[]::new)));
    }

    @Benchmark
    public List<Evaluation> yathe() {
        return new Evaluator(yathe).all();
    }

    @Benchmark
    public List<Evaluation> fiftyDesigns() throws BadInput {
        return new Evaluator(ProjectJson.read(fifty)).all();
    }

    @Benchmark
    public List<Evaluation> fiveHundredDesigns() throws BadInput {
        return new Evaluator(ProjectJson.read(fiveHundred)).all();
    }
}
