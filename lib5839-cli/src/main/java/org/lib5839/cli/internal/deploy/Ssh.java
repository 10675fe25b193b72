package org.lib5839.cli.internal.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The system's ssh, which knows the team's keys, configuration and hosts. */
record Ssh(Host host, List<String> options) {
  /** The exit code with which ssh says that it, and not the command, failed. */
  static final int NO_CONNECTION = 255;

  private static final Logger LOG = LoggerFactory.getLogger(Ssh.class);
  private static final List<String> SETTINGS =
      List.of(
          "-T",
          "-oConnectTimeout=10",
          "-oServerAliveInterval=5",
          "-oServerAliveCountMax=4",
          "-oClearAllForwardings=yes",
          "-oRemoteCommand=none");

  /** What a command is given to read. */
  interface Input {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Runs a command on the host, and returns its exit code. Prompts go to the terminal itself. */
  int run(String command, Input input, Consumer<String> output)
      throws IOException, InterruptedException {
    Process ssh = start(command);
    Thread stopper = new Thread(ssh::destroy);
    Runtime.getRuntime().addShutdownHook(stopper);
    Thread feeder = new Thread(() -> feed(input, ssh), "ssh input");
    feeder.setDaemon(true);
    feeder.start();
    try (BufferedReader lines = ssh.inputReader(UTF_8)) {
      lines.lines().forEach(output);
      return ssh.waitFor();
    } finally {
      ssh.destroy();
      forget(stopper);
    }
  }

  private Process start(String command) throws IOException {
    List<String> line = new ArrayList<>(List.of("ssh"));
    line.addAll(SETTINGS);
    line.addAll(options);
    line.addAll(host.arguments());
    line.add(command);
    try {
      return new ProcessBuilder(line).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new IOException(
          "ssh was not found. Install OpenSSH's client (Debian: apt install openssh-client).", e);
    }
  }

  private static void feed(Input input, Process ssh) {
    try (OutputStream out = ssh.getOutputStream()) {
      input.writeTo(out);
    } catch (IOException e) {
      LOG.debug("ssh has stopped reading, and its own output says why", e);
    }
  }

  private static void forget(Thread stopper) {
    try {
      Runtime.getRuntime().removeShutdownHook(stopper);
    } catch (IllegalStateException e) {
      LOG.debug("The process is stopping already", e);
    }
  }
}
