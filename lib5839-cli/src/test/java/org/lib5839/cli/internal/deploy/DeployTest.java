package org.lib5839.cli.internal.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lib5839.cli.Cli;
import org.lib5839.cli.Project;
import org.lib5839.cli.internal.Folders;
import org.lib5839.core.asset.AtomicFiles;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotProgram;
import org.lib5839.sim.ReferenceRobots;

class DeployTest {
  private static final Deployment.Choices AS_BEFORE =
      new Deployment.Choices(Optional.empty(), false);
  private static final String RESTART = "--user restart robot.service";

  @TempDir Path folder;
  @TempDir Path project;
  @TempDir Path build;
  private Coprocessor robot;
  private StringWriter said = new StringWriter();

  /** A real program, for the test that deploys the whole library. */
  static final class Season implements RobotProgram {
    @Override
    public RobotDescription describe() {
      return ReferenceRobots.tank();
    }

    @Override
    public void initialize(Robot robot) {}

    public static void main(String[] args) {
      System.exit(Cli.run(Season::new, args));
    }
  }

  @BeforeEach
  void start() throws Exception {
    robot = new Coprocessor(folder, "a home");
    String name = TinyProgram.class.getName().replace('.', '/') + ".class";
    AtomicFiles.write(
        build.resolve("library").resolve(name), Resources.toByteArray(Resources.getResource(name)));
    write(build.resolve("program/version"), "one");
  }

  @AfterEach
  void stop() {
    if (robot != null) {
      robot.close();
    }
  }

  @Test
  void itInstallsAServiceThatSystemdAccepts() throws Exception {
    assertThat(deploy(robot.port, new Deployment.Choices(Optional.of("--serial $(id);* x"), false)))
        .as(said::toString)
        .isZero();

    assertThat(robot.asked())
        .containsSubsequence("--user daemon-reload", "--user --quiet enable robot.service", RESTART)
        .anyMatch(line -> line.contains("enable-linger"));
    assertThat(deployed("service")).isEqualTo("one run --serial $(id);* x --wait");
    Path unit = robot.home.resolve(".config/systemd/user/robot.service");
    assertThat(unit).content().contains("Restart=always", "WantedBy=default.target");
    Coprocessor.require("/usr/bin/systemd-analyze");
    assertThat(
            Coprocessor.run(
                "env",
                "HOME=" + robot.home,
                "XDG_RUNTIME_DIR=" + folder,
                "systemd-analyze",
                "--user",
                "verify",
                unit.toString()))
        .doesNotContain("robot.service");

    write(build.resolve("program/version"), "two");
    succeeds();
    assertThat(deployed("service")).isEqualTo("two run --serial $(id);* x --wait");
  }

  @Test
  void itSendsOnlyWhatChangedAndRestartsOnlyThen() throws Exception {
    write(project.resolve("paths/a 'b' $c.txt"), "path");
    assertThat(succeeds()).contains("Sending 3 of 3 files");
    assertThat(succeeds()).contains("Sending 0 of 3 files", "Nothing had changed");
    assertThat(robot.asked()).containsOnlyOnce(RESTART);

    for (String version : List.of("two", "three")) {
      write(build.resolve("program/version"), version);
      assertThat(succeeds()).contains("Sending 1 of 3 files", "Deployed");
      assertThat(deployed()).isEqualTo(version);
    }
    assertThat(robot.file("project/paths/a 'b' $c.txt")).hasContent("path");
    assertThat(Folders.list(robot.file("store"), any -> true)).as("this and the last").hasSize(4);

    Files.writeString(
        robot.file("store/" + Files.readAllLines(robot.file("current/jars")).get(0)), "");
    assertThat(succeeds()).contains("Sending 1 of 3 files");
    assertThat(deployed()).isEqualTo("three");
  }

  @Test
  void itKeepsWhatWasMadeOnTheRobot() throws Exception {
    List<String> names =
        List.of("tuning.txt", "paths/theirs", "paths/both", "paths/ours", "paths/gone");
    for (String name : names) {
      write(project.resolve(name), "first");
    }
    for (String name :
        List.of("logs/sim.wpilog", "selection.txt", "dashboard-token.txt", ".git/HEAD")) {
      write(project.resolve(name), "not for the robot");
    }
    succeeds();
    assertThat(Folders.list(robot.file("project"), any -> true))
        .filteredOn(name -> !name.endsWith("/"))
        .containsExactlyInAnyOrderElementsOf(names);

    List<String> robots =
        List.of("tuning.txt", "paths/theirs", "paths/new", "logs/match.wpilog", "selection.txt");
    for (String name : robots) {
      write(robot.file("project/" + name), "robot");
    }
    write(robot.file("project/paths/both"), "robot");
    for (String name : List.of("tuning.txt", "paths/both", "paths/ours")) {
      write(project.resolve(name), "second");
    }
    Files.delete(project.resolve("paths/gone"));

    assertThat(succeeds()).contains("Kept the robot's tuning.txt", "Kept the robot's paths/theirs");
    assertThat(robots)
        .allSatisfy(name -> assertThat(robot.file("project/" + name)).hasContent("robot"));
    assertThat(robot.file("project/paths/ours")).hasContent("second");
    assertThat(robot.file("project/paths/gone")).doesNotExist();
    assertReplaced("paths/both");

    assertThat(deploy(robot.port, new Deployment.Choices(Optional.empty(), true))).isZero();
    assertReplaced("tuning.txt");
  }

  @Test
  void anInterruptedDeployLeavesThePreviousProgramAndResumes() throws Exception {
    write(project.resolve("path"), "first");
    succeeds();
    write(project.resolve("path"), "second");
    write(build.resolve("program/version"), "two");
    byte[] noise = new byte[400_000];
    new Random(1).nextBytes(noise);
    AtomicFiles.write(project.resolve("table"), noise);

    // One cut falls in the middle of the table, and one in the last few kilobytes.
    for (long limit : new long[] {200_000, 412_000}) {
      try (FlakyLink link = new FlakyLink(robot.port, limit)) {
        assertThat(deploy(link.port(), AS_BEFORE)).as(said::toString).isEqualTo(Cli.FAILED);
      }
      assertThat(said.toString()).contains("lost the connection");
      assertThat(deployed()).isEqualTo("one");
      assertThat(robot.file("project/path")).hasContent("first");
    }
    assertThat(robot.asked()).containsOnlyOnce(RESTART);

    assertThat(succeeds()).containsPattern("Sending [01] of 4 files");
    assertThat(deployed()).isEqualTo("two");
    assertThat(robot.file("project/table")).hasBinaryContent(noise);
  }

  @Test
  void aProgramThatDoesNotStartReplacesNothing() throws Exception {
    write(project.resolve("path"), "first");
    succeeds();
    write(project.resolve("path"), "second");
    write(build.resolve("program/version"), "broken");

    assertThat(deploy(robot.port, AS_BEFORE)).isEqualTo(Cli.FAILED);

    assertThat(said.toString()).contains("The new program does not start");
    assertThat(deployed()).isEqualTo("one");
    assertThat(robot.file("project/path")).hasContent("first");
    assertThat(robot.asked()).containsOnlyOnce(RESTART);
  }

  @Test
  void itNamesWhatTheCoprocessorLacks() throws Exception {
    robot.standIn("loginctl", "exit 1");
    assertThat(fails()).contains("sudo loginctl enable-linger");
    robot.standIn("loginctl", "");
    robot.standIn("systemctl", "case $* in *MainPID*) echo $$ ;; esac");
    assertThat(fails()).contains("does not stay up");
    robot.standIn("systemctl", "exit 1");
    assertThat(fails()).contains("has no systemd");
    robot.standIn("java", "echo 'openjdk version \"11.0.2\" 2019-01-15' >&2");
    assertThat(fails()).contains("needs Java 17");
  }

  @Test
  void aHostWhoseKeyIsUnknownIsSentNothing() throws Exception {
    write(folder.resolve("known_hosts"), "");

    assertThat(fails()).contains("Host key verification failed", "could not log in");
    assertThat(robot.home).isEmptyDirectory();
  }

  @Test
  void theWholeLibraryDeploysFromTheCommandLineAndStartsFromItsArchive(@TempDir Path plain)
      throws Exception {
    // Java 17 archives no class from a path with a space in it.
    robot.close();
    robot = new Coprocessor(plain, "home");
    String output =
        Coprocessor.run(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-D" + Project.FOLDER_PROPERTY + "=" + project,
            "-cp",
            System.getProperty("java.class.path"),
            Season.class.getName(),
            "deploy",
            "robot:" + robot.port,
            "--ssh-config",
            robot.configuration().toString());

    assertThat(output).contains("The program starts.", "Deployed").doesNotContain("WARN");
    assertThat(
            Coprocessor.run(
                    "env",
                    "JAVA_TOOL_OPTIONS=-Xlog:class+load",
                    robot.file("current/robot").toString())
                .lines()
                .filter(line -> line.contains(" org.lib5839.cli.Cli source")))
        .singleElement()
        .asString()
        .contains("shared objects file");
  }

  private void assertReplaced(String name) {
    assertThat(robot.file("project/" + name)).hasContent("second");
    String backup =
        said.toString().replaceAll("(?s).*is in ~/robot-service/(\\S+" + name + ")\\..*", "$1");
    assertThat(robot.file(backup)).hasContent("robot");
  }

  private String succeeds() throws Exception {
    assertThat(deploy(robot.port, AS_BEFORE)).as(said::toString).isZero();
    return said.toString();
  }

  private String fails() throws Exception {
    assertThat(deploy(robot.port, AS_BEFORE)).as(said::toString).isEqualTo(Cli.FAILED);
    return said.toString();
  }

  private int deploy(int port, Deployment.Choices choices) throws Exception {
    said = new StringWriter();
    Ssh ssh = new Ssh(Host.parse("robot:" + port), List.of("-F", robot.configuration().toString()));
    List<Path> classPath = List.of(build.resolve("program"), build.resolve("library"));
    return new Deployment(ssh, new PrintWriter(said), new PrintWriter(said))
        .install(Payload.of(TinyProgram.class.getName(), classPath, project), choices);
  }

  /** Returns what the installed program prints. */
  private String deployed(String... args) throws Exception {
    String launcher = robot.file("current/robot").toString();
    return args.length == 0 ? Coprocessor.run(launcher) : Coprocessor.run(launcher, args[0]);
  }

  private static void write(Path file, String text) throws IOException {
    AtomicFiles.write(file, text);
  }
}
