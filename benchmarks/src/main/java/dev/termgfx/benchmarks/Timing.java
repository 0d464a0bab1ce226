package dev.termgfx.benchmarks;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** What JMH measured for one call: the median of its iterations, in a fresh JVM with no flags. */
record Timing(double milliseconds, double allocatedBytes) {
    static Timing of(Class<?> benchmark, String method) throws RunnerException {
        return of(benchmark, method, Map.of());
    }

    static Timing of(Class<?> benchmark, String method, Map<String, ?> parameters) throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(benchmark.getName() + "\\." + method + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .warmupIterations(8)
                .warmupTime(TimeValue.milliseconds(600))
                .measurementIterations(7)
                .measurementTime(TimeValue.milliseconds(400))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        parameters.forEach((name, value) -> options.param(name, value.toString()));
        RunResult result = new Runner(options.build()).runSingle();
        var allocation = result.getSecondaryResults().get("gc.alloc.rate.norm");
        return new Timing(
                result.getPrimaryResult().getStatistics().getPercentile(50),
                allocation == null ? 0 : allocation.getScore());
    }
}
