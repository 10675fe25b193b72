package org.lib5839.pursuit.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.seconds;
import static org.lib5839.pursuit.file.Fixtures.assertNear;
import static org.lib5839.pursuit.file.Fixtures.modelOf;
import static org.lib5839.pursuit.file.Fixtures.read;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lib5839.chassis.DriveModel;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.pursuit.Facing;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.PathMark;
import org.lib5839.pursuit.SpeedLimits;
import org.lib5839.pursuit.Trajectory;

class ExportTest {
  private static final List<PathFormat> TEXT_FORMATS =
      List.of(PathFormat.LEMLIB, PathFormat.TARBALL, PathFormat.JERRYIO);
  private static final String NUMBER = "-?\\d+(\\.\\d{1,3})?";
  private static final DriveModel TANK =
      modelOf(Drivetrain.tank(List.of(1, 2, 3), List.of(4, 5, 6)));
  private static final DriveModel MECANUM = modelOf(Drivetrain.mecanum(1, 2, 3, 4));
  private static final Path ROUTE =
      Path.from(inches(-60, -48))
          .hard(inches(24, -48))
          .soft(inches(48, -48))
          .hard(inches(48, -24))
          .hard(inches(0, 0))
          .build()
          .named("Route");

  @Test
  void aLemLibFileKeepsToTheGrammarOfLemLibAndTheEditor() {
    String text = export(PathFormat.LEMLIB, ROUTE).text();
    List<String> lines = text.lines().toList();
    int end = lines.indexOf("endData");
    List<String> curves = lines.subList(end + 4, lines.size());

    assertThat(lines.subList(0, end))
        .allMatch(line -> line.matches(NUMBER + "(, " + NUMBER + "){2}"));
    assertThat(lines.subList(end + 1, end + 4)).allMatch(line -> line.matches(NUMBER));
    assertThat(curves)
        .containsExactly(
            "-60, -48, -18, -48, -18, -48, 24, -48",
            "24, -48, 40, -48, 48, -40, 48, -24",
            "48, -24, 24, -12, 24, -12, 0, 0");
    assertThat(text).endsWith("0\n");
  }

  @Test
  void speedsStayAboveZeroUntilTheEndItsRepeatAndTheGhost() {
    List<double[]> rows =
        rowsOf(
            export(PathFormat.LEMLIB, ROUTE.with(new PathMark.Stop(inches(40), seconds(1))))
                .text());
    int end = rows.size() - 3;

    assertThat(rows.subList(0, end)).allMatch(row -> row[2] >= 20 && row[2] <= 127);
    assertThat(rows.subList(end, end + 2))
        .allMatch(row -> Arrays.equals(row, new double[] {0, 0, 0}));
    assertThat(rows.get(end + 2)).containsExactly(new double[] {-17.889, 8.944, 0}, within(0.002));
  }

  @Test
  void rowsCarryThePlannedSpeeds() {
    Path zoned =
        ROUTE.with(
            new PathMark.SpeedZone(
                inches(10),
                inches(30),
                SpeedLimits.NONE.withMaxSpeed(TANK.topSpeed().times(0.25))));
    List<double[]> rows = rowsOf(export(PathFormat.LEMLIB, zoned).text());
    Trajectory plan = Trajectory.plan(zoned, TANK);

    assertThat(rows.get(10)[2]).isCloseTo(127 * 0.25, within(0.01));
    for (int row = 1; row < 42; row++) {
      assertThat(rows.get(row)[2])
          .isCloseTo(
              127 * plan.stateAt(inches(2.0 * row)).speed().si() / TANK.topSpeed().si(),
              within(0.01));
    }
    assertThat(rows.get(30)[2]).isGreaterThan(100);
  }

  @Property(seed = "5839", tries = 60)
  void anyPathReadsBackWithItsShapeAndAnEditableCurve(
      @ForAll long seed, @ForAll @IntRange(max = 2) int format, @ForAll boolean sampled) {
    Path curves = RandomPaths.curves(new Random(seed));
    Path path = sampled ? curves.injected(inches(2)) : curves;
    PathFile file = read(export(TEXT_FORMATS.get(format), path).text());

    assertThat(file.format()).isEqualTo(TEXT_FORMATS.get(format));
    assertNear(file.path().start(), path.start(), 0.001);
    assertNear(file.path().end(), path.end(), 0.003);
    assertThat(file.path().length().inches()).isCloseTo(path.length().inches(), within(0.1));
    assertThat(file.entries().get(0).curve()).isPresent();
    assertThat(file.notes()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"LEMLIB", "TARBALL", "JERRYIO"})
  void aPathOfNoLengthOrOfExactlyTheGhostsSurvives(PathFormat format) {
    for (double length : new double[] {0, 0.01, 20}) {
      Path line = Path.from(inches(5, 5)).hard(inches(5, 5 + length)).build();

      assertThat(read(export(format, line).text()).path().length().inches())
          .isCloseTo(length, within(0.001));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TARBALL", "JERRYIO"})
  void theEditorsDataPassesTheEditorsChecks(PathFormat format) throws IOException {
    Path almostNorth = Path.from(inches(0, 0)).hard(inches(-1e-5, 30)).build();
    String text = export(format, ROUTE, almostNorth).text();
    JsonNode project =
        new ObjectMapper().readTree(text.substring(text.indexOf("\n#PATH.JERRYIO-DATA ") + 20));

    assertThat(project.get("appVersion").asText()).isEqualTo("0.8.3");
    assertThat(project.get("format").asText())
        .isEqualTo(format == PathFormat.TARBALL ? "LemLib Tarball v0.5" : "path.jerryio v0.1");
    assertThat(project.findValuesAsText("name")).containsExactly("Route", "Path 2");
    assertThat(project.findValues("pc")).hasSize(2).allMatch(JsonNode::isObject);
    assertThat(project.findValuesAsText("uid"))
        .hasSize(16)
        .allMatch(uid -> uid.matches("[a-zA-Z0-9]{10,}"));
    assertThat(project.findValues("heading"))
        .hasSize(8)
        .allMatch(heading -> heading.asDouble() >= 0 && heading.asDouble() < 360);
    assertThat(project.at("/paths/0/segments/0/controls/1"))
        .isEqualTo(project.at("/paths/0/segments/1/controls/0"));
  }

  @Test
  void aTarballsNamesAreAsciiUniqueAndOnOneLine() {
    Export export = export(PathFormat.TARBALL, ROUTE, ROUTE, ROUTE.named("caf\u00e9\nendData"));

    assertThat(read(export.text()).paths())
        .extracting(Path::name)
        .containsExactly("Route", "Route (2)", "caf_ endData");
    assertThat(export.losses()).hasSize(2);
  }

  @Test
  void jerryioKeepsAHolonomicRobotsFacingAndEmptyPaths() {
    List<PathEntry> entries =
        List.of(
            PathEntry.empty("Later"),
            PathEntry.of(ROUTE.withFacing(new Facing.Fixed(compass(45)))));
    String text = PathFiles.export(entries, PathFormat.JERRYIO, MECANUM).text();

    assertThat(text)
        .startsWith("#PATH-POINTS-START Later\n#PATH-POINTS-START Route\n-152.4,-121.92,40,45\n")
        .contains("\n0,0,40,45\n0,0,0,45\n#PATH.");
    assertThat(((Facing.Interpolated) read(text).path(2).facing()).targets())
        .hasSize(4)
        .allMatch(target -> target.heading().equals(compass(45)));
  }

  @Test
  void saysAllThatItCannotCarry() {
    List<PathEntry> entries = read(Fixtures.text("native-v1.json")).entries();

    assertThat(export(PathFormat.LEMLIB, ROUTE).losses()).isEmpty();
    assertThat(PathFiles.export(entries, PathFormat.NATIVE, TANK).losses()).isEmpty();
    assertThat(String.join("\n", PathFiles.export(entries, PathFormat.TARBALL, TANK).losses()))
        .contains(
            "backwards",
            "'intake' at 12.00 in",
            "does not stop",
            "facing",
            "speed zones",
            "'Unused': it has no points");
  }

  @Test
  void refusesWhatAFormatCannotHoldAtAll() {
    assertThatThrownBy(() -> export(PathFormat.LEMLIB, ROUTE, ROUTE))
        .hasMessageContaining("holds one path");
    assertThatThrownBy(() -> export(PathFormat.TARBALL)).hasMessageContaining("no path");
    assertThatThrownBy(() -> export(PathFormat.PATHPLANNER, ROUTE))
        .hasMessageContaining("not written");
  }

  private static Export export(PathFormat format, Path... paths) {
    return PathFiles.export(Stream.of(paths).map(PathEntry::of).toList(), format, TANK);
  }

  private static List<double[]> rowsOf(String text) {
    return text.lines()
        .takeWhile(line -> !line.equals("endData"))
        .map(
            line ->
                Splitter.on(", ").splitToStream(line).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
