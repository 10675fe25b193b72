package org.lib5839.cli.internal.season;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lib5839.cli.Cli;
import org.lib5839.cli.Project;
import org.lib5839.cli.internal.Folders;
import org.lib5839.core.asset.AtomicFiles;

/** That the result builds and runs is shown by .ci/check-outside. */
class NewCommandTest {
  @TempDir Path folder;
  private Path source;
  private final StringWriter err = new StringWriter();

  @BeforeEach
  void makeAProjectThatHasBeenUsed() throws IOException {
    source = folder.resolve("last season");
    AtomicFiles.write(source.resolve("pom.xml"), Files.readString(Path.of("../examples/pom.xml")));
    for (String name :
        List.of(
            "robot",
            ".github/workflows/ci.yml",
            "src/main/java/team/logs/Main.java",
            ".git/HEAD",
            "target/program.jar",
            "logs/match.wpilog",
            "tuning.txt",
            "selection.txt",
            "dashboard-token.txt")) {
      AtomicFiles.write(source.resolve(name), name);
    }
  }

  private int robot(String... args) {
    Project project =
        Project.of(
            () -> {
              throw new AssertionError("new needs no program");
            },
            source);
    return Cli.run(project, new PrintWriter(new StringWriter()), new PrintWriter(err), args);
  }

  private static String libraryVersionIn(Path project) throws IOException {
    return Files.readString(project.resolve("pom.xml"))
        .replaceAll("(?s).*lib5839-cli</artifactId>\\s*<version>([^<]+).*", "$1");
  }

  @Test
  void itCopiesTheProjectAndTheLibraryButNothingOfLastSeasonsRobot() throws IOException {
    Path season = folder.resolve("teams/Our $1 Season");

    assertThat(robot("new", season.toString())).isZero();

    assertThat(Folders.list(season, name -> !name.equals("lib/")))
        .filteredOn(name -> !name.endsWith("/"))
        .containsExactlyInAnyOrder(
            "pom.xml", "robot", ".github/workflows/ci.yml", "src/main/java/team/logs/Main.java");
    assertThat(season.resolve("robot")).isExecutable();
    assertThat(season.resolve("pom.xml")).content().contains("<artifactId>our-1-season<");
    String version = libraryVersionIn(season);
    Path core = season.resolve("lib/org/lib5839/lib5839-core/" + version);
    assertThat(version).contains("-copy-");
    assertThat(core.resolve("lib5839-core-" + version + ".jar")).isNotEmptyFile();
    assertThat(core.resolve("lib5839-core-" + version + ".pom")).content().contains(version);
  }

  @Test
  void aFreshlyClonedEmptyRepositoryCountsAsEmpty() throws IOException {
    AtomicFiles.write(folder.resolve("clone/.git/HEAD"), "theirs");

    assertThat(robot("new", folder.resolve("clone").toString())).isZero();
    assertThat(folder.resolve("clone/.git/HEAD")).hasContent("theirs");
  }

  @Test
  void itOverwritesNothing() throws IOException {
    Path notes = folder.resolve("used/notes.txt");
    AtomicFiles.write(notes, "ours");

    assertThat(robot("new", folder.resolve("used").toString())).isEqualTo(Cli.BAD_INPUT);
    assertThat(robot("new", notes.toString())).isEqualTo(Cli.BAD_INPUT);
    assertThat(robot("new", source.resolve("inner").toString())).isEqualTo(Cli.BAD_INPUT);
    assertThat(robot("new", "--update", folder.resolve("used").toString()))
        .isEqualTo(Cli.BAD_INPUT);

    assertThat(err.toString())
        .contains("is not empty", "is a file", "is inside the project", "is not a season project");
    assertThat(Folders.list(folder.resolve("used"), any -> true)).containsExactly("notes.txt");
    assertThat(notes).hasContent("ours");
  }

  @Test
  void anUpdateReplacesTheLibraryAndNothingElse() throws IOException {
    Path season = folder.resolve("season");
    String pom = Files.readString(source.resolve("pom.xml")) + "<!-- ours -->";
    String before = libraryVersionIn(source);
    Path old = season.resolve("lib/org/lib5839/lib5839-cli/0.0.1-copy-0123456789/old.jar");
    AtomicFiles.write(season.resolve("pom.xml"), pom);
    AtomicFiles.write(old, "old");
    AtomicFiles.write(season.resolve("lib/vision.jar"), "ours");

    assertThat(robot("new", "--update", season.toString())).isZero();

    String version = libraryVersionIn(season);
    assertThat(Files.readString(season.resolve("pom.xml")).replace(version, before)).isEqualTo(pom);
    assertThat(season.resolve("lib/org/lib5839/lib5839-cli/" + version)).isNotEmptyDirectory();
    assertThat(old.getParent()).doesNotExist();
    assertThat(season.resolve("lib/vision.jar")).hasContent("ours");
  }
}
