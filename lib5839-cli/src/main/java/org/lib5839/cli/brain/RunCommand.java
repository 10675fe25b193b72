package org.lib5839.cli.brain;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.lib5839.cli.Project;
import org.lib5839.cli.dashboard.DashboardOptions;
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

  @Spec private CommandSpec spec = CommandSpec.create();

  RunCommand(Project project) {
    this.project = project;
  }

  @Override
  @SuppressWarnings("try") // The dashboard needs only to be open.
  public Integer call() throws IOException {
    Remote remote = new Remote();
    RobotLoop loop = project.loop().remote(remote).build();
    try (Dashboard unused =
        dashboard.start(project, remote, Optional.empty(), spec.commandLine().getOut())) {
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
