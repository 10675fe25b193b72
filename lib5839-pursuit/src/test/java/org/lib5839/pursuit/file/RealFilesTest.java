package org.lib5839.pursuit.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.pursuit.file.Fixtures.assertNear;

import com.google.common.base.Splitter;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lib5839.chassis.DriveModel;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.pursuit.Path;

/** Checks against real teams' files, where they are present. */
class RealFilesTest {
  private static final File FOLDER = new File("../../shared/paths");

  @BeforeAll
  static void needsTheFiles() {
    assumeTrue(FOLDER.isDirectory(), "the real path files are absent");
  }

  @Test
  void everyPathHasItsExpectedNameEndsAndLength() {
    assertThat(expected().values().stream().mapToInt(List::size).sum()).isGreaterThanOrEqualTo(76);
    expected()
        .forEach(
            (name, rows) -> {
              PathFile file = read(name);
              assertThat(file.entries()).as(name).hasSameSizeAs(rows);
              for (int i = 0; i < rows.size(); i++) {
                List<String> row = rows.get(i);
                double[] numbers =
                    row.subList(4, 9).stream().mapToDouble(Double::parseDouble).toArray();
                Path path = file.path(i + 1);

                assertThat(List.of(file.entries().get(i).name(), file.format().label()))
                    .isEqualTo(row.subList(1, 3));
                assertNear(path.start(), inches(numbers[0], numbers[1]), 0.05);
                assertNear(path.end(), inches(numbers[2], numbers[3]), 0.05);
                assertThat(path.length().inches())
                    .as("%s", row)
                    .isCloseTo(numbers[4], within(0.05));
              }
            });
  }

  @Test
  void everyPathOfRowsCanBeFittedWithCurves() {
    expected().keySet().stream()
        .flatMap(name -> read(name).paths().stream())
        .filter(path -> path.smoothing().meters() > 0)
        .forEach(rows -> CurveFitTest.assertPassesEveryRow(CurveFit.of(rows), rows));
  }

  @Test
  void everyUneditedExportOffersItsCurves() {
    List<String> without =
        expected().keySet().stream()
            .filter(
                name ->
                    name.endsWith(".txt")
                        && read(name).entries().stream().anyMatch(entry -> entry.curve().isEmpty()))
            .toList();

    assertThat(without).containsExactly("jerryio-no-json.txt", "lemlib-script-made-no-ghost.txt");
  }

  @Test
  void theNativeFormatKeepsThemExactly() {
    for (String name : expected().keySet()) {
      PathFile file = read(name);
      PathFile again = Fixtures.read(PathFiles.toNative(file.entries()));

      assertThat(again.paths()).isEqualTo(file.paths());
      assertThat(again.entries().stream().map(PathEntry::curve).toList())
          .isEqualTo(file.entries().stream().map(PathEntry::curve).toList());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LEMLIB", "TARBALL", "JERRYIO"})
  void anExportKeepsTheirEndsAndLength(PathFormat format) {
    DriveModel robot = Fixtures.modelOf(Drivetrain.tank(List.of(1, 2), List.of(3, 4)));
    for (String name : expected().keySet()) {
      for (PathEntry entry : read(name).entries()) {
        Path path = entry.path().orElseThrow();
        PathFile again = Fixtures.read(PathFiles.export(List.of(entry), format, robot).text());

        assertNear(again.path().start(), path.start(), 0.003);
        assertNear(again.path().end(), path.end(), 0.003);
        assertThat(again.path().length().inches())
            .as(name)
            .isCloseTo(path.length().inches(), within(0.05));
        if (format != PathFormat.JERRYIO) {
          // Its closer rows lie on the old chords, which may cut a corner of the old curve.
          assertThat(again.entries().get(0).curve()).as(name).isPresent();
        }
      }
    }
  }

  private static PathFile read(String name) {
    return PathFiles.read(Asset.file(new File(FOLDER, name).toPath()));
  }

  private static Map<String, List<List<String>>> expected() {
    return Asset.file(new File(FOLDER, "expected.csv").toPath()).lines().stream()
        .skip(1)
        .map(Splitter.on(',')::splitToList)
        .collect(Collectors.groupingBy(row -> row.get(0), TreeMap::new, Collectors.toList()));
  }
}
