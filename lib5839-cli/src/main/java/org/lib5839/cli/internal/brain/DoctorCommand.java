package org.lib5839.cli.internal.brain;

import static org.lib5839.core.units.Units.seconds;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.lib5839.cli.Cli;
import org.lib5839.cli.Project;
import org.lib5839.core.Require;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.hal.BrainBackend;
import org.lib5839.hal.LinkException;
import org.lib5839.hal.PortCheck;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "doctor",
    description = "Checks the link, and each port against the robot's description.")
final class DoctorCommand implements Callable<Integer> {
  /** Devices settle, and this program warms up, before anything is measured. */
  private static final int SETTLING_TICKS = 30;

  private final Project project;

  @Mixin private SerialOption serial = new SerialOption();

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "How long to watch, with the motors off and the valves low (default: 2).")
  private double duration = 2;

  @Spec private CommandSpec spec = CommandSpec.create();

  DoctorCommand(Project project) {
    this.project = project;
  }

  @Override
  public Integer call() {
    Require.between("--seconds", duration, 0.1, 3600);
    RobotDescription robot = project.description();
    try (BrainBackend brain = serial.connect(robot)) {
      return examine(robot, brain);
    } catch (LinkException e) {
      return serial.explain(e, spec.commandLine().getErr());
    }
  }

  private int examine(RobotDescription robot, BrainBackend brain) throws LinkException {
    Observation seen = new Observation(brain);
    for (int tick = 0; tick < SETTLING_TICKS; tick++) {
      seen.tick();
    }
    spec.commandLine().getErr().printf(Locale.ROOT, "Watching for %.1f s...%n", duration);
    seen.watch(seconds(duration));
    LinkSummary link = new LinkSummary(brain.health(), seen.elapsed());
    brain.awaitLink(seconds(1));
    List<PortCheck> ports = brain.checkPorts();

    PrintWriter out = spec.commandLine().getOut();
    PortTable.lines(ports, new DeviceReadings(robot, seen)).forEach(out::println);
    out.println();
    out.println(DeviceReadings.ofBrain(seen.latest()));
    link.lines().forEach(out::println);
    out.println();
    List<String> faults =
        Stream.concat(
                ports.stream().filter(PortTable::isFault).map(PortTable::mend),
                link.faults().stream())
            .toList();
    faults.forEach(fault -> out.println("Problem: " + fault));
    if (faults.isEmpty()) {
      out.println("No problems found.");
    }
    return faults.isEmpty() ? Cli.SUCCESS : Cli.FAILED;
  }
}
