package org.lib5839.cli.internal.deploy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lib5839.cli.Project;
import org.lib5839.cli.internal.Jars;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code deploy} command. */
@Command(
    name = "deploy",
    description = "Installs the program on the co-processor over SSH, as a service, and starts it.")
public final class DeployCommand implements Callable<Integer> {
  private final Project project;

  @Parameters(
      paramLabel = "HOST",
      description = "[USER@]NAME[:PORT], or a Host of your SSH configuration.")
  private String host = "";

  @Option(
      names = "--run-options",
      paramLabel = "OPTIONS",
      description =
          "For the service's 'run', such as \"--listen 0.0.0.0\". They stay until given again.")
  private @Nullable String runOptions;

  @Option(
      names = "--replace-tuning",
      description = "Puts this project's tuning.txt in place of the robot's, which is backed up.")
  private boolean replaceTuning;

  @Option(
      names = {"-i", "--identity"},
      paramLabel = "FILE",
      description = "The private key to log in with.")
  private @Nullable Path identity;

  @Option(
      names = {"-F", "--ssh-config"},
      paramLabel = "FILE",
      description = "An SSH configuration to use in place of your own.")
  private @Nullable Path configuration;

  @Spec private CommandSpec spec = CommandSpec.create();

  /** Makes the command, for the given project. */
  public DeployCommand(Project project) {
    this.project = project;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<String> options = new ArrayList<>();
    addFile(options, "-i", identity);
    addFile(options, "-F", configuration);
    Ssh ssh = new Ssh(Host.parse(host), options);
    Payload payload = Payload.of(mainClass(), Jars.classPath(), project.folder());
    return new Deployment(ssh, spec.commandLine().getOut(), spec.commandLine().getErr())
        .install(payload, new Deployment.Choices(Optional.ofNullable(runOptions), replaceTuning));
  }

  private static void addFile(List<String> options, String flag, @Nullable Path file)
      throws NoSuchFileException {
    if (file != null) {
      if (!Files.exists(file)) {
        throw new NoSuchFileException(file.toString());
      }
      options.addAll(List.of(flag, file.toAbsolutePath().toString()));
    }
  }

  /** The nearest {@code main} on the stack is the one that called the command line. */
  private static String mainClass() {
    return StackWalker.getInstance()
        .walk(frames -> frames.filter(frame -> frame.getMethodName().equals("main")).findFirst())
        .orElseThrow(() -> new IllegalArgumentException("start deploy with ./robot"))
        .getClassName();
  }
}
