package overhaul.bench;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import overhaul.process.DecisionProcess;
import overhaul.run.Run;
import overhaul.run.Workers;
import overhaul.solver.Method;

/** The warm measurements of the performance page. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"@bin/jvm.options", "-XX:+UseTransparentHugePages"})
@Warmup(iterations = 2, time = 900, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
public class Benchmarks {
    /** A process to solve. */
    @State(Scope.Benchmark)
    public static class Solving {
        @Param({"engine-6", "pumps-4", Cases.RANDOM})
        public String model;

        DecisionProcess process;

        @Setup
        public void build() {
            process = Cases.process(model);
        }
    }

    /** The same process, multiplied out. */
    @State(Scope.Benchmark)
    public static class Explicit {
        ExplicitBaseline baseline;

        @Setup
        public void build(Solving solving) {
            baseline = new ExplicitBaseline(solving.process);
        }
    }

    /** A process with the arrays of one sweep. */
    @State(Scope.Benchmark)
    public static class Sweeping {
        @Param({"pumps-5", "pumps-6", "pumps-7", "engine-8"})
        public String model;

        @Param("2")
        public int threads;

        DecisionProcess process;
        Workers workers;
        double[] values;
        double[] expected;
        double[] backup;
        int[] actions;

        @Setup
        public void build() {
            process = Cases.process(model);
            workers = Run.unlimited().withThreads(threads).workers();
            values = new double[process.states()];
            expected = new double[values.length];
            backup = new double[values.length];
            actions = new int[values.length];
            // A few backups give values shaped like a real solve's, on which the minimum's branches behave alike.
            for (int i = 0; i < 3; i++) {
                sweep();
                System.arraycopy(backup, 0, values, 0, values.length);
            }
        }

        void sweep() {
            process.drift().kernel().expect(values, expected, workers);
            process.choices().minimise(expected, backup, actions, workers);
        }
    }

    @Benchmark
    public double structured(Solving solving) {
        return Method.POLICY_ITERATION
                .solve(solving.process, Run.unlimited().withThreads(2))
                .value();
    }

    @Benchmark
    @Warmup(iterations = 1, time = 600, timeUnit = TimeUnit.MILLISECONDS)
    @Measurement(iterations = 2, time = 300, timeUnit = TimeUnit.MILLISECONDS)
    public double explicit(Explicit explicit) {
        return explicit.baseline.solve();
    }

    @Benchmark
    public void sweep(Sweeping state) {
        state.sweep();
    }

    /** Reads one array of a sweep and writes another, once. */
    @Benchmark
    public void stream(Sweeping state) {
        double[] in = state.values;
        double[] out = state.expected;
        state.workers.forRanges(in.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                out[i] = 0.5 * in[i];
            }
        });
    }
}
