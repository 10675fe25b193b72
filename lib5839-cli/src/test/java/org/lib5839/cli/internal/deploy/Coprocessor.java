package org.lib5839.cli.internal.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.net.InetAddresses;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.lib5839.core.asset.AtomicFiles;

/**
 * OpenSSH's server on loopback, with a home folder and keys of its own. Its systemctl and loginctl
 * are stand-ins that only note what they are asked.
 */
final class Coprocessor implements AutoCloseable {
  private static final String SSHD = "/usr/sbin/sshd";

  final Path home;
  final int port;
  private final Path folder;
  private final Process server;

  Coprocessor(Path folder, String homeName) throws IOException, InterruptedException {
    require(SSHD);
    require("/usr/bin/flock");
    assumeTrue(
        isCi()
            || !"root".equals(System.getProperty("user.name"))
            || Files.exists(Path.of("/run/sshd")),
        "sshd needs /run/sshd when root starts it");
    this.folder = folder;
    home = Files.createDirectories(folder.resolve(homeName));
    try (ServerSocket probe = new ServerSocket(0, 1, InetAddresses.forString("127.0.0.1"))) {
      port = probe.getLocalPort();
    }
    for (String key : List.of("host", "user")) {
      run("ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", folder.resolve(key).toString());
    }
    standIn("systemctl", "echo \"$*\" >>\"$HOME/asked\"; case $* in *MainPID*) echo 42 ;; esac");
    standIn("loginctl", "echo \"$*\" >>\"$HOME/asked\"");
    standIn("sudo", "exit 1");
    standIn("sleep", "");
    Files.writeString(
        folder.resolve("known_hosts"), "robot " + Files.readString(folder.resolve("host.pub")));
    Files.writeString(
        configuration(),
        """
        HostName 127.0.0.1
        HostKeyAlias robot
        BatchMode yes
        KexAlgorithms curve25519-sha256
        IdentityAgent none
        IdentityFile "%1$s/user"
        UserKnownHostsFile "%1$s/known_hosts"
        """
            .formatted(folder));
    Files.writeString(
        folder.resolve("sshd_config"),
        """
        ListenAddress 127.0.0.1:%2$d
        HostKey "%1$s/host"
        AuthorizedKeysFile "%1$s/user.pub"
        AuthenticationMethods publickey
        PermitUserRC no
        StrictModes no
        PidFile none
        SetEnv "HOME=%3$s" "PATH=%1$s/bin:%4$s/bin:/usr/bin:/bin"
        """
            .formatted(folder, port, home, System.getProperty("java.home")));
    Path log = folder.resolve("sshd.log");
    server =
        new ProcessBuilder(SSHD, "-D", "-e", "-f", folder.resolve("sshd_config").toString())
            .redirectError(log.toFile())
            .start();
    while (!Files.readString(log).contains("Server listening")) {
      assertThat(server.isAlive()).as(Files.readString(log)).isTrue();
      Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(10));
    }
  }

  /** Skips the test on a machine without a tool. In CI the test goes on, and fails. */
  static void require(String tool) {
    assumeTrue(isCi() || Files.isExecutable(Path.of(tool)), tool + " is not installed");
  }

  /** Runs a command that must succeed, and returns all that it printed. */
  static String run(String... command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  Path configuration() {
    return folder.resolve("ssh_config");
  }

  Path file(String name) {
    return home.resolve("robot-service").resolve(name);
  }

  List<String> asked() throws IOException {
    return Files.readAllLines(home.resolve("asked"));
  }

  void standIn(String command, String script) throws IOException {
    Path file = folder.resolve("bin").resolve(command);
    AtomicFiles.write(file, "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  @Override
  public void close() {
    server.destroy();
    server.onExit().join();
  }

  private static boolean isCi() {
    return "true".equals(System.getenv("CI"));
  }
}
