package org.lib5839.cli.internal.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lib5839.cli.Cli;

/**
 * Asks a host what it has, and sends the rest with the script that installs it. No text of the
 * user's is ever part of a command there: names and options travel as the contents of files.
 */
final class Deployment {
  private static final String HAS = "lib5839-has ";
  private static final String RESULT = "lib5839-result ";
  private static final String UNPACK_AND_INSTALL =
      "sh -c 'cd && cd robot-service && tar -xmf - && exec sh %sinstall.sh'";

  /** What the user asked for. Options that are absent stay as they were. */
  record Choices(Optional<String> runOptions, boolean replaceTuning) {}

  private final Ssh ssh;
  private final PrintWriter out;
  private final PrintWriter err;

  Deployment(Ssh ssh, PrintWriter out, PrintWriter err) {
    this.ssh = ssh;
    this.out = out;
    this.err = err;
  }

  /** Returns the exit code. */
  int install(Payload payload, Choices choices) throws IOException, InterruptedException {
    payload.leftOut().forEach(err::println);
    Set<String> present = new HashSet<>();
    byte[] survey = resource("survey.sh");
    int exit = ssh.run("sh -s", in -> in.write(survey), line -> hear(line, present));
    if (exit != 0) {
      return failed(exit, "could not log in to %s. Check that it is on, and that ssh reaches it.");
    }

    Map<String, byte[]> files = new LinkedHashMap<>();
    payload.contents().entrySet().stream()
        .filter(content -> !present.contains(content.getKey()))
        .forEach(content -> files.put("store/" + content.getKey(), content.getValue()));
    long bytes = files.values().stream().mapToLong(content -> content.length).sum();
    out.printf(
        "Sending %d of %d files, %d kB.%n",
        files.size(), payload.contents().size(), (bytes + 999) / 1000);
    out.flush();

    String release = "releases/" + UUID.randomUUID() + "/";
    releaseFiles(payload, choices).forEach((name, content) -> files.put(release + name, content));
    exit =
        ssh.run(
            UNPACK_AND_INSTALL.formatted(release),
            in -> Tar.write(files, in),
            line -> hear(line, present));
    return exit == 0
        ? Cli.SUCCESS
        : failed(
            exit,
            "lost the connection to %s. It keeps its previous program, unless the new one was"
                + " installed whole. Deploy again to finish.");
  }

  /** The installer comes last, so that it cannot start before everything else has arrived. */
  private static Map<String, byte[]> releaseFiles(Payload payload, Choices choices)
      throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put("main-class", lines(Stream.of(payload.mainClass())));
    files.put("jars", lines(payload.jars().stream()));
    files.put(
        "files",
        lines(payload.files().entrySet().stream().map(f -> f.getValue() + " " + f.getKey())));
    choices.runOptions().ifPresent(text -> files.put("run-options", lines(Stream.of(text))));
    if (choices.replaceTuning()) {
      files.put("replace-tuning", new byte[0]);
    }
    for (String name : List.of("robot.service", "robot.sh", "install.sh")) {
      files.put(name, resource(name));
    }
    return files;
  }

  private void hear(String line, Set<String> present) {
    if (line.startsWith(HAS)) {
      present.add(line.substring(HAS.length()));
    } else if (line.startsWith(RESULT)) {
      out.println(line.substring(RESULT.length()));
      out.flush();
    } else {
      err.println(line);
      err.flush();
    }
  }

  private int failed(int exit, String ifNoConnection) {
    String what = exit == Ssh.NO_CONNECTION ? ifNoConnection : "the deploy to %s did not finish.";
    err.println("robot: " + what.replace("%s", ssh.host().label()));
    return Cli.FAILED;
  }

  private static byte[] lines(Stream<String> lines) {
    return lines.map(line -> line + "\n").collect(Collectors.joining()).getBytes(UTF_8);
  }

  private static byte[] resource(String name) throws IOException {
    return Resources.toByteArray(Resources.getResource(Deployment.class, name));
  }
}
