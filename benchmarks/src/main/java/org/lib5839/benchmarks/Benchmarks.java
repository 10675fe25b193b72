package org.lib5839.benchmarks;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks, with JMH's progress on standard error, and prints their table. */
public final class Benchmarks {
  private Benchmarks() {}

  /** Takes JMH's own arguments: a pattern that picks benchmarks, and options such as -f 3. */
  public static void main(String[] args) throws RunnerException {
    try {
      System.out.print(Table.of(run(args)));
    } catch (CommandLineOptionException | NoBenchmarksException e) {
      System.err.println(
          "benchmarks: " + Objects.toString(e.getMessage(), "no benchmark has such a name"));
      System.exit(2);
    }
  }

  /** Returns each benchmark's cost by its name, such as {@code Follower.step PURSUIT 10}. */
  public static Map<String, Cost> run(String... args)
      throws CommandLineOptionException, RunnerException {
    Options options =
        new OptionsBuilder()
            .parent(new CommandLineOptions(args))
            .addProfiler(GCProfiler.class)
            .addProfiler(CpuProfiler.class)
            .shouldFailOnError(true)
            .build();
    Runner runner =
        new Runner(
            options, OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL));
    Map<String, Cost> costs = new LinkedHashMap<>();
    for (RunResult result : runner.run()) {
      costs.put(nameOf(result.getParams()), Cost.of(result));
    }
    return costs;
  }

  private static String nameOf(BenchmarkParams benchmark) {
    String method = benchmark.getBenchmark().replaceFirst(".*\\.(\\w+)Benchmark\\.", "$1.");
    return Stream.concat(
            Stream.of(method), benchmark.getParamsKeys().stream().map(benchmark::getParam))
        .collect(Collectors.joining(" "));
  }
}
