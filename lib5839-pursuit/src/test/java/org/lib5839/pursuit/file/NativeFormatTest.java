package org.lib5839.pursuit.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.degreesPerSecond;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.inchesPerSecond;
import static org.lib5839.core.units.Units.inchesPerSecondSquared;
import static org.lib5839.core.units.Units.meters;
import static org.lib5839.core.units.Units.seconds;
import static org.lib5839.pursuit.file.Fixtures.assertRefused;
import static org.lib5839.pursuit.file.Fixtures.read;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.pursuit.Facing;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.PathMark;
import org.lib5839.pursuit.PathPoint;
import org.lib5839.pursuit.SpeedLimits;

class NativeFormatTest {
  /** Saved by the first release. It must never be changed, and must always open. */
  private static final String VERSION_1 = Fixtures.text("native-v1.json");

  @Test
  void theKeptSampleMeansWhatItAlwaysDid() {
    Path rush =
        Path.of(
                List.of(
                    PathPoint.hard(inches(-48, -24)),
                    PathPoint.soft(inches(-24, -24)),
                    new PathPoint(inches(-24, 0.125), true, 0.5)))
            .named("Rush")
            .withBackwards(true)
            .withSmoothing(inches(0.5))
            .withLimits(
                new SpeedLimits(
                    inchesPerSecond(5),
                    inchesPerSecond(60),
                    inchesPerSecondSquared(120),
                    inchesPerSecondSquared(90),
                    degreesPerSecond(270)))
            .withFacing(
                new Facing.Interpolated(
                    List.of(
                        new Facing.Target(inches(0), compass(90)),
                        new Facing.Target(inches(30), compass(315.5)))))
            .with(new PathMark.Event(inches(12), "intake"))
            .with(new PathMark.Stop(inches(20), seconds(0.25)))
            .with(
                new PathMark.SpeedZone(
                    inches(24), inches(36), SpeedLimits.NONE.withMaxSpeed(inchesPerSecond(20))))
            .with(
                new PathMark.FacingZone(
                    inches(2), inches(4), new Facing.Toward(inches(0, 60), degrees(180))))
            .with(new PathMark.FacingZone(inches(5), inches(6), new Facing.Fixed(compass(0))))
            .with(new PathMark.FacingZone(inches(7), inches(8), Facing.TANGENT));
    Path line = Path.from(inches(0, 0)).hard(inches(0, 4)).build().named("Sampled");

    assertThat(read(VERSION_1).entries())
        .containsExactly(
            PathEntry.of(rush),
            PathEntry.empty("Unused"),
            new PathEntry("Sampled", Optional.of(line.injected(inches(2))), Optional.of(line)));
  }

  @Test
  void numbersThatAPersonTypedAreWrittenAsTyped() {
    assertThat(PathFiles.toNative(read(VERSION_1).entries())).isEqualTo(VERSION_1);
  }

  @Property(seed = "5839")
  void anyPathComesBackToTheLastBit(@ForAll long seed, @ForAll String name) {
    // Half a surrogate pair is not text, and UTF-8 cannot hold it.
    Path path = RandomPaths.withEverything(new Random(seed)).named(name.replaceAll("\\p{Cs}", ""));

    assertThat(read(PathFiles.toNative(List.of(PathEntry.of(path)))).path()).isEqualTo(path);
  }

  @Property(seed = "5839", tries = 200)
  void anyFileThatThePlannerCanMakeComesBack(@ForAll long seed) {
    Random random = new Random(seed);
    Path line = RandomPaths.curves(random).named("imported");
    List<PathEntry> entries =
        List.of(
            PathEntry.of(RandomPaths.drawn(random).named("same")),
            PathEntry.empty("not yet drawn"),
            new PathEntry("imported", Optional.of(line.injected(inches(20))), Optional.of(line)),
            PathEntry.of(RandomPaths.drawn(random).named("same")));

    assertThat(read(PathFiles.toNative(entries)).entries()).isEqualTo(entries);
  }

  @ParameterizedTest
  @ValueSource(
      doubles = {
        -0.0,
        Double.MIN_VALUE,
        1e-300,
        1e-17,
        Math.PI,
        Math.PI / 2,
        -3.1415926535897927,
        100
      })
  void awkwardNumbersComeBackToo(double value) {
    Path path =
        Path.from(meters(value, -value))
            .build()
            .withFacing(new Facing.Fixed(Rotation.ofRadians(value)));

    assertThat(read(PathFiles.toNative(List.of(PathEntry.of(path)))).path()).isEqualTo(path);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "version": 1      | "version": 2      | 3  | update lib5839
      "maxSpeed": 20    | "maxSped": 20     | 20 | 'maxSped' is not known
      "maxSpeed": 20    | "maxSpeed": 0     | 20 | above zero
      "until": 36       | "until": 3        | 20 | before its start
      "stop"            | "halt"            | 19 | use event, stop
      "smoothing": 0.5  | "smoothing": 50   | 8  | smoothing
      "throttle": 0.5   | "throttle": 127   | 28 | throttle
      "throttle": 0.5   | "soft": true      | 25 | both ends hard
      "x": -48          | "x": 1e300        | 26 | 'x' must be
      "x": -48          | "x": 48000        | 26 | over 100 m
      """)
  void locatesEachFault(String good, String bad, int line, String reason) {
    assertRefused(VERSION_1.replace(good, bad), line, reason);
  }
}
