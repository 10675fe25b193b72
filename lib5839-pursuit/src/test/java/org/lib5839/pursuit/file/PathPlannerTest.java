package org.lib5839.pursuit.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.degreesPerSecond;
import static org.lib5839.core.units.Units.meters;
import static org.lib5839.core.units.Units.metersPerSecond;
import static org.lib5839.core.units.Units.metersPerSecondSquared;
import static org.lib5839.pursuit.file.Fixtures.assertRefused;
import static org.lib5839.pursuit.file.Fixtures.read;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lib5839.core.units.LinearVelocity;
import org.lib5839.pursuit.Facing;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.PathMark;
import org.lib5839.pursuit.SpeedLimits;

/** The fixture is a line of 3 m at an even pace, then 8 m on which distance is 8 t³. */
class PathPlannerTest {
  private static final String TEXT = Fixtures.text("pathplanner.path");

  private final PathFile file = read(TEXT);
  private final Path path = file.path();

  @Test
  void keepsItsFrameDirectionAndLimits() {
    assertThat(file.format()).isEqualTo(PathFormat.PATHPLANNER);
    assertThat(path.name()).isEqualTo("rush");
    assertThat(path.start()).isEqualTo(meters(1, 2));
    assertThat(path.length().meters()).isCloseTo(11, within(1e-6));
    assertThat(path.isBackwards()).isTrue();
    assertThat(path.limits())
        .isEqualTo(
            new SpeedLimits(
                LinearVelocity.ZERO,
                metersPerSecond(1.5),
                metersPerSecondSquared(2),
                metersPerSecondSquared(2),
                degreesPerSecond(360)));
    assertThat(read(TEXT.replace("\"unlimited\": false", "\"unlimited\": true")).path().limits())
        .isEqualTo(SpeedLimits.NONE);
  }

  @Test
  void rotationsAreCounterClockwiseAndPlacedByParameter() {
    List<Facing.Target> targets = ((Facing.Interpolated) path.facing()).targets();

    assertThat(targets.stream().mapToDouble(target -> target.at().meters()).toArray())
        .containsExactly(new double[] {0, 4, 11}, within(1e-3));
    assertThat(targets.stream().mapToDouble(target -> target.heading().compassDegrees()).toArray())
        .containsExactly(new double[] {45, 270, 180}, within(1e-9));
  }

  @Test
  void theFirstZoneWinsAndOneThatIsInsideOutIsIgnored() {
    List<PathMark.SpeedZone> zones = path.marks(PathMark.SpeedZone.class);

    assertThat(zones).extracting(zone -> zone.limits().maxSpeed().si()).containsExactly(0.75, 0.5);
    assertThat(zones.get(1).at().meters()).isCloseTo(1.5, within(1e-6));
    assertThat(file.notes())
        .singleElement()
        .asString()
        .contains("line 12", "ends before it starts");
  }

  @Test
  void aPointTowardsZoneKeepsItsOffset() {
    PathMark.FacingZone zone = path.marks(PathMark.FacingZone.class).get(0);

    assertThat(zone.facing()).isEqualTo(new Facing.Toward(meters(0.4, 5.5), degrees(30)));
    assertThat(zone.until().meters()).isCloseTo(0.75, within(1e-6));
  }

  @Test
  void aMarkerWithNoNameTakesItsCommandsAndAZonedOneHasAnEnd() {
    assertThat(path.marks(PathMark.Event.class))
        .extracting(event -> event.name() + " at " + Decimals.of(event.at().meters()))
        .containsExactly("lift at 1.5", "intake at 3", "intake end at 11");
  }

  @Test
  void saysThatAMovingEndIsNotKept() {
    assertThat(read(TEXT.replace("0, \"rotation\": -90", "2, \"rotation\": -90")).notes())
        .anyMatch(note -> note.contains("line 22: the velocity of 2 m/s"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "2025.0"            | 1.0                 | 2  | only PathPlanner's 2025 format
      "x": 12             | "x": 1e300          | 6  | 'x' must be from -100 to 100
      "x": 12             | "x": NaN            | 6  | finite number
      "x": 12             | "x": "12"           | 6  | the text '12'
      {"x": 3, "y": 2}    | null                | 5  | has no "prevControl"
      "maxVelocity": 1.5  | "maxVelocity": 0    | 21 | 'maxVelocity' must be
      "reversed": true    | "reversed": "yes"   | 23 | true or false
      "reversed": true    | "reversed" true     | 23 | damaged
      "reversed": true    | "version": 1        | 23 | Duplicate
      """)
  void locatesEachFault(String good, String bad, int line, String reason) {
    assertRefused(TEXT.replace(good, bad), line, reason);
  }

  @Test
  void refusesJsonThatIsCutShortDoubledOrBottomless() {
    assertRefused(TEXT.substring(0, TEXT.indexOf("tationTargets")), 8, "cut short");
    assertRefused(TEXT + TEXT, 26, "more after the end");
    assertRefused("{\"a\":" + "[".repeat(100_000), 1, "levels deep");
  }
}
