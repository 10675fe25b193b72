package org.lib5839.pursuit.file;

import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.degreesPerSecond;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.inchesPerSecond;
import static org.lib5839.core.units.Units.inchesPerSecondSquared;
import static org.lib5839.core.units.Units.meters;
import static org.lib5839.core.units.Units.metersPerSecond;
import static org.lib5839.core.units.Units.metersPerSecondSquared;
import static org.lib5839.core.units.Units.radians;
import static org.lib5839.core.units.Units.radiansPerSecond;
import static org.lib5839.core.units.Units.seconds;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Length;
import org.lib5839.pursuit.Facing;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.PathBuilder;
import org.lib5839.pursuit.PathMark;
import org.lib5839.pursuit.PathPoint;
import org.lib5839.pursuit.SpeedLimits;

final class RandomPaths {
  private RandomPaths() {}

  /** Returns one to three curves of degree one to five, within the field. */
  static Path curves(Random random) {
    PathBuilder builder = Path.from(point(random));
    for (int curves = 1 + random.nextInt(3); curves > 0; curves--) {
      for (int soft = random.nextInt(5); soft > 0; soft--) {
        builder = builder.soft(point(random));
      }
      builder = builder.hard(point(random));
    }
    return builder.build();
  }

  static Path withEverything(Random random) {
    List<PathPoint> points =
        curves(random).points().stream()
            .map(point -> new PathPoint(point.position(), point.hard(), random.nextDouble()))
            .toList();
    Length at = meters(random.nextDouble());
    return Path.of(points)
        .withBackwards(random.nextBoolean())
        .withSmoothing(inches(random.nextDouble()))
        .withLimits(limits(random))
        .withFacing(facing(random))
        .with(new PathMark.Event(at, "say \"hi\"\n"))
        .with(new PathMark.SpeedZone(at, at.times(2), limits(random)))
        .with(new PathMark.Stop(at, seconds(random.nextDouble())))
        .with(new PathMark.FacingZone(at, at.times(3), facing(random)));
  }

  /** Returns what the planner can make: round numbers, any number of anything, in any order. */
  static Path drawn(Random random) {
    List<PathPoint> points = new ArrayList<>(List.of(PathPoint.hard(snapped(random))));
    for (int curves = random.nextInt(4); curves > 0; curves--) {
      for (int soft = random.nextInt(10) == 0 ? 30 : random.nextInt(3); soft > 0; soft--) {
        points.add(PathPoint.soft(snapped(random)));
      }
      Vector2 end = random.nextInt(5) == 0 ? points.get(0).position() : snapped(random);
      points.add(new PathPoint(end, true, random.nextInt(101) / 100.0));
    }
    return Path.of(points)
        .withBackwards(random.nextBoolean())
        .withLimits(someLimits(random))
        .withFacing(anyFacing(random))
        .withMarks(Stream.generate(() -> mark(random)).limit(random.nextInt(8)).toList());
  }

  private static Vector2 snapped(Random random) {
    return inches(random.nextInt(-7000, 7000) / 100.0, random.nextInt(-12, 12) * 6);
  }

  private static Length place(Random random) {
    return inches(random.nextInt(4) * random.nextInt(100_000) / 1000.0);
  }

  private static PathMark mark(Random random) {
    Length at = place(random);
    return switch (random.nextInt(4)) {
      case 0 ->
          new PathMark.Event(at, List.of("", "grab", " <b>ö</b> // \\").get(random.nextInt(3)));
      case 1 -> new PathMark.Stop(at, seconds(random.nextInt(20) / 10.0));
      case 2 -> new PathMark.SpeedZone(at, at.plus(place(random)), someLimits(random));
      default -> new PathMark.FacingZone(at, at.plus(place(random)), anyFacing(random));
    };
  }

  private static SpeedLimits someLimits(Random random) {
    DoubleSupplier limit =
        () -> random.nextBoolean() ? Double.POSITIVE_INFINITY : random.nextInt(1, 400);
    return new SpeedLimits(
        inchesPerSecond(random.nextInt(3) * 5),
        inchesPerSecond(limit.getAsDouble()),
        inchesPerSecondSquared(limit.getAsDouble()),
        inchesPerSecondSquared(limit.getAsDouble()),
        degreesPerSecond(limit.getAsDouble()));
  }

  private static Facing anyFacing(Random random) {
    return random.nextBoolean()
        ? facing(random)
        : new Facing.Interpolated(
            Stream.generate(
                    () -> new Facing.Target(place(random), compass(random.nextInt(-24, 48) * 15)))
                .limit(random.nextInt(1, 6))
                .toList());
  }

  private static Vector2 point(Random random) {
    return meters(random.nextDouble(-1.8, 1.8), random.nextDouble(-1.8, 1.8));
  }

  private static SpeedLimits limits(Random random) {
    return random.nextBoolean()
        ? SpeedLimits.NONE
        : new SpeedLimits(
            metersPerSecond(random.nextDouble(0.2)),
            metersPerSecond(random.nextDouble(0.5, 2)),
            metersPerSecondSquared(random.nextDouble(1, 5)),
            metersPerSecondSquared(random.nextDouble(1, 5)),
            radiansPerSecond(random.nextDouble(2, 9)));
  }

  private static Facing facing(Random random) {
    Rotation heading = Rotation.ofRadians(random.nextDouble(-4, 4));
    return switch (random.nextInt(4)) {
      case 0 -> Facing.TANGENT;
      case 1 -> new Facing.Fixed(heading);
      case 2 -> new Facing.Toward(point(random), radians(random.nextGaussian()));
      default ->
          new Facing.Interpolated(List.of(new Facing.Target(meters(random.nextDouble()), heading)));
    };
  }
}
