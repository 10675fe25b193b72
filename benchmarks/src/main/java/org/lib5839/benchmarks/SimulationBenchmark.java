package org.lib5839.benchmarks;

import org.lib5839.cli.sim.RoutineRun;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.io.Backend;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;
import team.CompetitionRobot;

/** The example's skills routine, headless, from making the program and simulator to the result. */
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 4, time = 1)
public class SimulationBenchmark extends Defaults {
  private long seed;
  private boolean loopCounted;

  /** Counts one operation for each tick until the routine ends. */
  @Benchmark
  public RoutineRun skills(Meter meter) {
    loopCounted = false;
    meter.start();
    RoutineRun run =
        Simulation.of(CompetitionRobot::new)
            .seed(seed++ % 10)
            .onTick(
                (robot, truth) -> {
                  if (!loopCounted && robot.autos().lastResult().isPresent()) {
                    loopCounted = true;
                    meter.addThisThread();
                  }
                })
            .run("skills");
    meter.stop(Math.round(run.result().time().seconds() / Backend.TICK.seconds()));
    check(run.succeeded(), run.result().toString());
    return run;
  }
}
