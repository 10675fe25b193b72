package org.lib5839.pursuit.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.meters;
import static org.lib5839.pursuit.file.Fixtures.assertNear;
import static org.lib5839.pursuit.file.Fixtures.read;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.PathPoint;

class EditorCurvesTest {
  private static final Path ARCH =
      Path.from(inches(0, 0)).soft(inches(12, 24)).soft(inches(24, 24)).hard(inches(36, 0)).build();
  private static final String TRAILER = "127\n100\n200\n0, 0, 12, 24, 24, 24, 36, 0\n";

  @Test
  void offersTheTrailersCurveAndStillMeasuresTheRows() {
    PathEntry entry = read(rows(1) + TRAILER).entries().get(0);
    Path curve = entry.editable().orElseThrow();

    assertThat(curve.points())
        .extracting(PathPoint::position)
        .containsExactly(inches(0, 0), inches(12, 24), inches(24, 24), inches(36, 0));
    assertThat(curve.points().get(0).throttle()).isEqualTo(0.5);
    assertThat(entry.path().orElseThrow().length()).isLessThan(curve.length());
  }

  @Test
  void aStraightSegmentHasNoSoftPoints() {
    assertThat(read(Fixtures.text("lemlib.txt")).entries().get(0).curve().orElseThrow().points())
        .hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "0.8.3, 2.54, 1",
    "0.8.3, 1, 2.54",
    "0.10.0, 60.96, 0.041666667",
    "0.1.0, 4, 1",
    "0.1.2, 1, 25.4"
  })
  void findsTheExportedPathAmongOthersInTheEditorsUnit(
      String version, String unit, double perInch) {
    PathFile file = read(rows(1) + project(version, unit, perInch));

    assertNear(
        file.entries().get(0).curve().orElseThrow().points().get(1).position(),
        inches(12, 24),
        1e-5);
    assertThat(file.notes()).singleElement().asString().contains("holds 2 paths");
  }

  @Test
  void offersNothingOnceTheRowsWereEdited() {
    for (String rows :
        List.of(rows(-1), "-2, 0, 50\n" + rows(1), "0, 0, 50\n36, 0, 0\nendData\n")) {
      PathFile file = read(rows + TRAILER);

      assertThat(file.entries().get(0).curve()).isEmpty();
      assertThat(file.entries().get(0).editable()).contains(file.path());
      assertThat(file.notes()).singleElement().asString().contains("rows are what is driven");
    }
  }

  @Test
  void aDamagedProjectIsNotedAndTheTrailerServes() {
    PathFile file = read(rows(1) + TRAILER + project("0.8.3", "1", 1).substring(0, 90));

    assertThat(file.entries().get(0).curve()).isPresent();
    assertThat(file.notes()).singleElement().asString().contains("editor's data is ignored");
  }

  private static String rows(int ySign) {
    return ARCH.injected(inches(2)).points().stream()
        .map(
            point ->
                RowUnits.LEMLIB.format(
                        meters(point.position().x(), point.position().y() * ySign), ", ")
                    + ", 63.5\n")
        .collect(Collectors.joining("", "", "endData\n"));
  }

  private static String project(String version, String unit, double perInch) {
    String path =
        "{'segments':[{'controls':[{'x':0,'y':0},{'x':%s,'y':%s},{'x':%s,'y':%2$s},{'x':%s,'y':0}]}]}";
    return "#PATH.JERRYIO-DATA {'appVersion':'%s','gc':{'uol':%s},'paths':[%s,%s]}"
        .formatted(version, unit, arch(path, perInch, 30), arch(path, perInch, 24))
        .replace('\'', '"');
  }

  private static String arch(String template, double perInch, double height) {
    return template.formatted(12 * perInch, height * perInch, 24 * perInch, 36 * perInch);
  }
}
