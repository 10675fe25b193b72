package org.lib5839.pursuit.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.pursuit.file.Fixtures.assertNear;
import static org.lib5839.pursuit.file.Fixtures.assertRefused;
import static org.lib5839.pursuit.file.Fixtures.read;
import static org.lib5839.pursuit.file.Fixtures.text;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.units.Length;
import org.lib5839.pursuit.Facing;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.PathPoint;

class TextFormatsTest {
  private static final String LEMLIB = text("lemlib.txt");
  private static final String TARBALL = text("tarball.txt");
  private static final String JERRYIO = text("jerryio.txt");

  @Test
  void aLemLibPathLosesItsGhostAndIsNamedAfterItsFile() {
    PathFile file = read(LEMLIB);

    assertThat(file.format()).isEqualTo(PathFormat.LEMLIB);
    assertThat(file.notes()).isEmpty();
    assertThat(file.entries().get(0).name()).isEmpty();
    assertThat(file.path("rush").points())
        .extracting(PathPoint::throttle)
        .containsExactly(1.0, 0.5, 0.25, 0.0);
    assertThat(file.path().end()).isEqualTo(inches(0, 5));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      no duplicate end           | 0,5,0 / 0,25,0           | 5
      no ghost                   | 0,5,0 / 0,5,0            | 5
      neither                    | 0,5,0                    | 5
      never reaches speed 0      | 0,5,99 / 0,5,99 / 0,25,99 | 5
      a rounded ghost            | 0,5,0 / 0,25.019,0       | 5
      a long step is no ghost    | 0,5,50 / 0,25.03,0       | 25.03
      a repeated row is no ghost | 0,20,0 / 0,20,0          | 20
      zero speeds in mid-path    | 0,2,0 / 0,4,0 / 0,6,175 / 0,8,0 | 8
      """)
  void findsTheRealEnd(String quirk, String rows, double end) {
    assertThat(read("0,0,100\n" + rows.replace('/', '\n') + "\nendData").path().end())
        .as(quirk)
        .isEqualTo(inches(0, end));
  }

  @Test
  void saysWhenAGhostMayBeARealEnd() {
    assertThat(read("0, 0, 90\n0, 4, 90\n0, 24, 0\nendData").notes())
        .singleElement()
        .asString()
        .contains("line 3", "ghost");
  }

  @Test
  void aTarballKeepsNamesOrderAndAPathOfNoLength() {
    PathFile file = read(TARBALL);

    assertThat(file.format()).isEqualTo(PathFormat.TARBALL);
    assertThat(file.path("Rush 1.5").length().inches()).isCloseTo(3, within(1e-9));
    assertThat(file.path(2).points())
        .extracting(PathPoint::position)
        .containsExactly(inches(-48, 24));
    assertThatThrownBy(file::path).hasMessageContainingAll("2 paths", "1 'Rush 1.5', 2 'Wait'");
    assertThatThrownBy(() -> file.path("rush")).hasMessageContaining("no path named 'rush'");
    assertThatThrownBy(() -> file.path(3)).hasMessageContaining("no path number 3");
  }

  @Test
  void aRepeatedNameMustBePickedByNumber() {
    PathFile file = read(TARBALL.replace("Rush 1.5", "Wait"));

    assertThat(file.paths()).hasSize(2);
    assertThatThrownBy(() -> file.path("Wait")).hasMessageContaining("pick one by number");
  }

  @Test
  void jerryioRowsAreCentimetersWhateverTheProjectSays() {
    PathFile file = read(JERRYIO.replace("path.jerryio v0.1", "LemLib Tarball v0.5"));

    assertThat(file.format()).isEqualTo(PathFormat.JERRYIO);
    assertNear(file.path().start(), inches(1, 0), 1e-9);
    assertNear(file.path().end(), inches(3, 0), 1e-9);
    assertThat(file.path().points()).extracting(PathPoint::throttle).containsExactly(0.2, 0.2, 0.1);
    assertThat(file.entries().get(1)).isEqualTo(PathEntry.empty("Unused"));
    assertThatThrownBy(() -> file.path("Unused")).hasMessageContaining("no points");
  }

  @Test
  void headingsCountOnlyInAHolonomicProject() {
    Path holonomic = read(JERRYIO.replace("false", "true")).path();

    assertThat(read(JERRYIO).path().facing()).isEqualTo(Facing.TANGENT);
    assertThat(holonomic.facing())
        .isEqualTo(
            new Facing.Interpolated(
                List.of(
                    new Facing.Target(Length.ZERO, compass(90)),
                    new Facing.Target(holonomic.length(), compass(180)))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"s", "\n\n\n", "\n}", "\n7\n"})
  void litterAfterTheProjectIsHarmless(String litter) {
    assertThat(read(JERRYIO + litter).entries()).isEqualTo(read(JERRYIO).entries());
  }

  @ParameterizedTest
  @ValueSource(strings = {"lemlib.txt", "tarball.txt", "jerryio.txt"})
  void readsTheSameHoweverItWasSaved(String name) {
    String clean = text(name);
    List<PathEntry> expected = read(clean).entries();
    List<UnaryOperator<String>> rowChanges =
        List.of(
            row -> row.replace(" ", ""),
            row -> "  " + row.replace(",", " ,\t") + "\u00a0",
            row -> row.replace(",", "\t"),
            row -> row.replace(",", ";").replace('.', ','),
            row -> "\"" + row.replace(",", "\",\"") + "\"",
            row -> row + ",,\n,,,\n",
            row -> row.replace('-', '\u2212'),
            row -> row + " // slow here\n# and here");
    for (UnaryOperator<String> change : rowChanges) {
      String changed =
          clean
              .lines()
              .map(line -> line.matches("-?\\d.*") ? change.apply(line) : line)
              .collect(Collectors.joining("\n"));

      assertThat(read(changed).entries()).as(changed).isEqualTo(expected);
    }
    assertThat(
            read("Skills route 2\nx, y, speed\n"
                    + clean.replaceAll("(START .*\n)", "$1X (in),Y (in),v\n"))
                .entries())
        .isEqualTo(expected);
    assertThat(
            PathFiles.read(
                    Asset.ofBytes("rush.txt", clean.replace("\n", "\r\n\r\n").getBytes(UTF_16)))
                .entries())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0, two, 50      | y is 'two'
      NaN, 2, 50      | x is 'NaN'
          '#REF!, 2, 50'  | x is '#REF!'
      0, 2, 1e999     | speed is '1e999'
      0, 2f, 50       | y is '2f'
      0, , 50         | y is ''
      1e300, 2, 50    | over 100 m
      0, 2, 1e300     | far too high
      0, 2, -50       | driving log
      0, 2            | a row is x, y, speed
      0, 2, 50, 90    | a row is x, y, speed
      #PATH-PONTS-START b | a row is x, y, speed
      """)
  void refusesABadRowWhereverItIs(String row, String reason) {
    assertRefused(row + "\n" + LEMLIB, 1, reason);
    assertRefused(LEMLIB.replace("0, 2, 63.5", "\n" + row), 3, reason);
  }

  @Test
  void saysWhenItGuessedTheEncoding() {
    PathFile file =
        PathFiles.read(
            Asset.ofBytes("a", TARBALL.replace("Wait", "Caf\u00e9").getBytes(ISO_8859_1)));

    assertThat(file.path(2).name()).isEqualTo("Caf\u00e9");
    assertThat(file.notes()).singleElement().asString().contains("Windows-1252");
  }

  @Test
  void refusesWordsAmongRowsAndAHeaderInAnotherOrder() {
    assertRefused(LEMLIB.replace("0, 2, 63.5", "x, y, speed"), 2, "x is 'x'");
    assertRefused("y, x, speed\n" + LEMLIB, 1, "another order");
    assertRefused("hello\nendData", 1, "only words");
  }

  @Test
  void refusesAFileThatIsCutShort() {
    assertRefused(LEMLIB.substring(0, LEMLIB.indexOf("endData")), 6, "cut short");
    assertRefused(
        TARBALL.substring(0, TARBALL.lastIndexOf("endData")), 12, "'Wait' has no endData");
    assertRefused(TARBALL.replaceFirst("endData\n", ""), 7, "'Rush 1.5' has no endData");
    assertRefused(TARBALL.substring(0, TARBALL.indexOf("13,")), 3, "no endData");
    assertRefused(TARBALL.replace("#PATH-POINTS-START Wait\n", ""), 8, "belongs to no path");
  }

  @Test
  void namesEachLookAlike() {
    String project = JERRYIO.substring(JERRYIO.indexOf(TextLine.PROJECT));

    assertRefused("\n \n", 1, "empty");
    assertRefused(project, 1, "has no rows");
    assertRefused(
        "// Path\nchassis.moveTo(0, 0, 5000);\n" + project, 2, "code that path.jerryio generated");
    assertRefused("<!DOCTYPE html>\n<html>", 1, "does not start a LemLib");
    assertRefused("{\"name\": 1}", 1, "not a path file");
  }

  @Test
  void refusesTooMuchOnTheLineWhereItBecomesSo() {
    assertRefused("0, 0, 9\n3900, 0, 9\n".repeat(10) + "endData", 12, "over 1 km");
    assertRefused("#PATH-POINTS-START a\n".repeat(1001), 1001, "over 1000 paths");
    assertRefused("words\n".repeat(11) + LEMLIB, 11, "a row is");
    assertRefused("\n".repeat(1_000_000) + LEMLIB, 1_000_001, "lines");
  }
}
