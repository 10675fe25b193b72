package org.lib5839.cli.internal.brain;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.lib5839.cli.Cli;
import org.lib5839.cli.Project;
import org.lib5839.cli.internal.dashboard.DashboardOptions;
import org.lib5839.cli.internal.sim.WarmUp;
import org.lib5839.dashboard.Dashboard;
import org.lib5839.hal.BrainBackend;
import org.lib5839.hal.LinkException;
import org.lib5839.robot.Remote;
import org.lib5839.robot.RobotLoop;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Runs the program on the Brain and serves the dashboard, until Ctrl-C.")
final class RunCommand implements Callable<Integer> {
  private final Project project;

  @Mixin private SerialOption serial = new SerialOption();

  @Mixin private DashboardOptions dashboard = new DashboardOptions();

  @Option(
      names = "--wait",
      description = "Starts without a Brain and keeps looking for one, as a service at boot must.")
  private boolean waitForBrain;

  @Option(
      names = "--no-warm-up",
      description = "Does not rehearse the routines in the simulator while the robot is disabled.")
  private boolean noWarmUp;

  @Option(
      names = "--dry-run",
      description = "Checks that the program starts, and exits without looking for a Brain.")
  private boolean dryRun;

  @Spec private CommandSpec spec = CommandSpec.create();

  RunCommand(Project project) {
    this.project = project;
  }

  @Override
  @SuppressWarnings("try") // The dashboard needs only to be open.
  public Integer call() throws IOException {
    Remote remote = new Remote();
    RobotLoop loop = project.loop().remote(remote).build();
    PrintWriter err = spec.commandLine().getErr();
    // A dry run must leave the real one's ports alone.
    DashboardOptions options = dryRun ? new DashboardOptions() : dashboard;
    try (Dashboard unused =
            options.start(project, remote, Optional.empty(), spec.commandLine().getOut());
        WarmUp warmUp = new WarmUp(project, dryRun ? WarmUp.BRIEF : WarmUp.THOROUGH, err)) {
      if (dryRun) {
        if (!noWarmUp) {
          warmUp.run();
        }
        err.println("The program starts.");
        return Cli.SUCCESS;
      }
      if (!noWarmUp) {
        warmUp.startBeside(loop.robot());
      }
      return run(loop);
    }
  }

  private int run(RobotLoop loop) {
    PrintWriter err = spec.commandLine().getErr();

    BrainBackend brain;
    try {
      brain = waitForBrain ? serial.open(loop.description()) : serial.connect(loop.description());
    } catch (LinkException e) {
      return serial.explain(e, err);
    }
    err.println("Running " + loop.description().name() + ". Ctrl-C stops it.");
    try (LinkWatch watch = new LinkWatch(brain, err)) {
      watch.start();
      return project.run(loop, brain);
    } finally {
      brain.close();
    }
  }
}
