package org.lib5839.cli.internal.calibrate;

import static org.lib5839.core.units.Units.inches;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lib5839.cli.Project;
import org.lib5839.cli.internal.brain.SerialOption;
import org.lib5839.hal.BrainBackend;
import org.lib5839.hal.LinkException;
import org.lib5839.robot.Remote;
import org.lib5839.robot.calibration.Calibration;
import org.lib5839.robot.calibration.ClearArea;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "calibrate",
    sortOptions = false,
    description = "Checks the robot's wiring, measures its constants and saves them to tuning.txt.",
    footer = {
      "%nYou need a tape measure, and a clear lane that runs out from a wall. The exit code is 1 if it stopped early or refused a fit."
    })
final class CalibrateCommand implements Callable<Integer> {
  private final Project project;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Mixin private SerialOption serial = new SerialOption();

  @Option(
      names = "--check",
      description = "Only names reversed, swapped and dead devices, from moves by hand.")
  private boolean checkOnly;

  @Option(
      names = "--length",
      paramLabel = "INCHES",
      description = "The clear lane's length, from 94 to 140. Default: 118, or five tiles.")
  private double length = ClearArea.USUAL_LENGTH.inches();

  @Option(names = "--dry-run", description = "Prints the values and saves nothing.")
  private boolean dryRun;

  @ArgGroup(exclusive = false, heading = "In the simulator:%n")
  private @Nullable SimulatorOptions simulator;

  CalibrateCommand(Project project) {
    this.project = project;
  }

  @Override
  public Integer call() throws IOException {
    Session.Plan plan =
        new Session.Plan(
            checkOnly ? Calibration.Scope.SET_UP_CHECK : Calibration.Scope.EVERYTHING,
            inches(length));
    Ending ending = new Ending(plan, dryRun, spec.commandLine().getOut());
    PrintWriter err = spec.commandLine().getErr();
    if (simulator == null) {
      return onRobot(plan, ending, err);
    }
    if (spec.commandLine().getParseResult().hasMatchedOption("--serial")) {
      throw new IllegalArgumentException("--serial is for a real robot; leave out it or --sim");
    }
    return simulator.run(project, plan, ending, err);
  }

  private int onRobot(Session.Plan plan, Ending ending, PrintWriter err) throws IOException {
    Remote remote = new Remote();
    Session session =
        new Session(
            project.newProgram(),
            plan,
            new Terminal(err),
            loop -> loop.readOnlyFolder(project.folder()).remote(remote));
    BrainBackend brain;
    try {
      brain = serial.connect(session.loop().description());
    } catch (LinkException e) {
      return serial.explain(e, err);
    }
    Terminal.listen(
        new InputStreamReader(System.in, StandardCharsets.UTF_8),
        line -> remote.post(Calibration.answer(line)));
    project.run(session.loop(), brain);
    Path file = project.folder().resolve(Rehearsal.TUNING);
    // The file is read again, so that an edit made meanwhile is kept.
    return ending.report(session.result(), file, () -> session.saveInto(Ending.readTuning(file)));
  }
}
