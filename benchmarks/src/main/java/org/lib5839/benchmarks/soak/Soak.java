package org.lib5839.benchmarks.soak;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.lib5839.cli.Cli;
import org.lib5839.core.Require;
import org.lib5839.hal.standin.StandInBrain;
import org.lib5839.robot.RobotLoop;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import team.CompetitionRobot;

/**
 * Runs the example in real time. The program has a Java of its own, as on a co-processor; this one
 * is the field, the Brain's devices and the dashboard's viewer.
 */
@Command(
    name = "benchmarks/run soak",
    mixinStandardHelpOptions = true,
    description =
        "Runs the example through the compiled bridge, and reports its timing and memory.")
public final class Soak implements Callable<Integer> {
  @Option(names = "--minutes", paramLabel = "N", description = "How long to measure. Default: 10.")
  private double minutes = 10;

  @Option(names = "--heap", paramLabel = "MB", description = "The program's heap. Default: 64.")
  private int heapMegabytes = 64;

  private Soak() {}

  /** Exits with 0 if the run was completed, whatever its figures. */
  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Soak())
            .setExecutionExceptionHandler(
                (problem, command, parsed) -> {
                  System.err.println("soak: " + problem.getMessage());
                  return problem instanceof IllegalArgumentException ? Cli.BAD_INPUT : Cli.FAILED;
                })
            .execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Require.between("--minutes", minutes, 0.1, 1440);
    Require.between("--heap", heapMegabytes, 8, 65_536);
    RobotLoop example = RobotLoop.builder(new CompetitionRobot()).build();
    Matches matches = new Matches(example);
    Path folder = Files.createTempDirectory("lib5839-soak");
    try (StandInBrain brain = StandInBrain.start(example.description(), matches)) {
      Process host = startHost(brain.device(), folder);
      try (BufferedReader lines = host.inputReader(StandardCharsets.UTF_8)) {
        String address = lines.readLine();
        if (address == null) {
          throw new IOException("the program did not start");
        }
        System.err.println("Measuring for " + minutes + " minutes. The dashboard is at " + address);
        try (Viewer viewer = new Viewer(URI.create(address))) {
          matches.begin();
          lines.lines().forEach(System.out::println);
          System.out.println(viewer.row());
        }
        return host.waitFor() == 0 ? Cli.SUCCESS : Cli.FAILED;
      } finally {
        host.destroyForcibly().waitFor();
      }
    } finally {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private Process startHost(String device, Path folder) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-Xmx" + heapMegabytes + "m",
            "-XX:+ExitOnOutOfMemoryError",
            "-Djava.awt.headless=true",
            "-Dfile.encoding=UTF-8",
            "-cp",
            System.getProperty("java.class.path"),
            Host.class.getName(),
            device,
            folder.toString(),
            Long.toString(Math.round(60 * minutes)))
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }
}
