package org.lib5839.cli.internal.path;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lib5839.cli.Cli;
import org.lib5839.cli.Project;
import org.lib5839.core.asset.AtomicFiles;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.pursuit.file.Export;
import org.lib5839.pursuit.file.PathEntry;
import org.lib5839.pursuit.file.PathFile;
import org.lib5839.pursuit.file.PathFiles;
import org.lib5839.pursuit.file.PathFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "convert",
    sortOptions = false,
    description = "Writes a file's paths in another format, with speeds planned for a robot.")
final class ConvertCommand implements Callable<Integer> {
  private final Project project;

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private PathInput input = new PathInput();

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      description = "lemlib, tarball, jerryio or native.")
  private String target = "";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The file to write.")
  private Path output = Path.of("");

  @Option(
      names = "--path",
      paramLabel = "NAME|N",
      description = "Only the path with this name, or this position from 1.")
  private @Nullable String only;

  @Mixin private RobotChoice robotChoice = new RobotChoice();

  ConvertCommand(Project project) {
    this.project = project;
  }

  @Override
  public Integer call() throws IOException {
    PathFormat format =
        Choices.pick(
            "--to",
            target,
            List.of(PathFormat.LEMLIB, PathFormat.TARBALL, PathFormat.JERRYIO, PathFormat.NATIVE));
    input.checkOutput("-o", output);
    PrintWriter err = spec.commandLine().getErr();
    PathFile file = input.read(err);
    List<PathEntry> entries =
        only == null
            ? file.entries()
            : List.of(file.entries().get(PathInput.numberOf(file, only) - 1));
    if (format == PathFormat.NATIVE) {
      AtomicFiles.write(output, PathFiles.toNative(entries));
    } else {
      if (only == null && format == PathFormat.LEMLIB && file.paths().size() > 1) {
        throw new BadFileException(
            file.name(),
            "it holds "
                + file.paths().size()
                + " paths and a LemLib file holds one; pick it with --path NAME or --path N, or use --to tarball");
      }
      export(entries, format, err);
    }
    spec.commandLine().getOut().println("Wrote " + output + " as " + format.label() + ".");
    return Cli.SUCCESS;
  }

  private void export(List<PathEntry> entries, PathFormat format, PrintWriter err)
      throws IOException {
    TunedRobot robot = robotChoice.of(project);
    Export export = PathFiles.export(entries, format, robot.model());
    AtomicFiles.write(output, export.text());
    export.losses().forEach(loss -> err.println("not carried: " + loss));
    err.println(
        "note: the speeds are planned for "
            + robotChoice.describe(robot)
            + ". Saving the file from path.jerryio replaces them with its own.");
  }
}
