package org.lib5839.cli.internal.season;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.lib5839.cli.Cli;
import org.lib5839.cli.Project;
import org.lib5839.cli.internal.Jars;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code new} command. */
@Command(
    name = "new",
    description = "Starts a season project: a copy of this one, with the library inside it.")
public final class NewCommand implements Callable<Integer> {
  private final Project project;

  @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
  private Path folder = Path.of("");

  @Option(
      names = "--update",
      description = "Gives an existing project this library, and changes nothing else of it.")
  private boolean update;

  @Spec private CommandSpec spec = CommandSpec.create();

  /** Makes the command, which copies the given project. */
  public NewCommand(Project project) {
    this.project = project;
  }

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    Library library = Library.on(Jars.classPath(), project.folder());
    SeasonFolder season = new SeasonFolder(folder, project.folder());
    if (update) {
      season.update(library);
      out.println(season.path() + " now has lib5839 " + library.version() + ".");
    } else {
      season.create(library);
      out.println("Started a season project in " + season.path() + ".");
      out.println("Go there, and run ./robot sim. Its README.md says what to change first.");
    }
    return Cli.SUCCESS;
  }
}
