package org.lib5839.odometry;

import static org.lib5839.core.units.Units.inches;

import org.lib5839.core.description.MountedSensorSpec;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Reading;
import org.lib5839.odometry.Ray.Verdict;

/**
 * Checks one distance sensor's readings against the map, and corrects the filter by the good ones.
 */
final class RangeFinder {
  private static final double SCALE_ERROR = 0.012;
  private static final double TIMING_ERROR_SECONDS = 0.01;
  // The sensor holds each reading for about 33 ms.
  private static final double HOLD_SECONDS = 0.045;
  private static final double EDGE_METERS = inches(1).meters();
  private static final double GATE = 3;
  private static final double SHORTFALL_DISTRUST = 4;
  private static final double SHORTFALL_VARIANCE = Math.pow(inches(1).meters(), 2);
  // A small piece by a wall shortens each reading by less than the noise, but not their mean.
  private static final double MEAN_WEIGHT = 0.3;
  private static final double MEAN_VARIANCE = MEAN_WEIGHT / (2 - MEAN_WEIGHT);
  private static final double MEAN_GATE = 2.7;

  final SlideDetector slide = new SlideDetector();
  final Doubt doubt = new Doubt();

  private final MountedSensorSpec spec;
  private final Estimate estimate;
  private final PoseFilter filter;
  private final BeamLog log;
  private final MapView map;
  private final int scale;
  private final Beam beam = new Beam();
  private final MovingPose robot = new MovingPose();

  private double reading = Double.NaN;
  private double changedAt;
  private Verdict verdict = Verdict.NO_READING;
  private double meanSigmas;
  // How far the end of the ray has moved sideways since the reading before.
  private double swept;

  RangeFinder(int index, MountedSensorSpec spec, FieldMap field, Estimate estimate, BeamLog log) {
    this.spec = spec;
    this.estimate = estimate;
    this.log = log;
    filter = estimate.filter;
    map = new MapView(field);
    scale = filter.addUnknown(SCALE_ERROR);
    beam.sensor = index;
  }

  void reset() {
    meanSigmas = 0;
    doubt.reset();
    slide.interrupt();
  }

  Ray ray() {
    if (verdict == Verdict.NO_READING) {
      Vector2 face = estimate.pose().toField(spec.mount().position());
      return new Ray(spec.name(), face, face, verdict);
    }
    return new Ray(
        spec.name(), new Vector2(beam.x, beam.y), new Vector2(beam.endX(), beam.endY()), verdict);
  }

  void update(Inputs inputs, double latency) {
    doubt.fade(inputs.dt().seconds());
    double now = inputs.get(spec.port(), Reading.DISTANCE_RANGE);
    if (!(now > 0)) {
      verdict = Verdict.NO_READING;
      slide.interrupt();
      if (Double.isNaN(inputs.get(spec.port(), Reading.DISTANCE_CONFIDENCE))) {
        reading = Double.NaN;
        return;
      }
      now = Double.POSITIVE_INFINITY;
    }
    Trail trail = estimate.trail;
    if (!isNews(now, trail.seconds) || !trail.lookBack(latency, filter.pose)) {
      return;
    }
    robot.copy(filter.pose);
    robot.shift(trail.backX, trail.backY, trail.backHeading);
    double reach = Double.isFinite(now) ? now : 0;
    double lastX = beam.x + reach * beam.cos;
    double lastY = beam.y + reach * beam.sin;
    beam.aim(robot, spec.mount());
    swept = (lastX - beam.x) * beam.sin - (lastY - beam.y) * beam.cos;
    beam.seconds = trail.seconds;
    beam.range = now / (1 + filter.value(scale));
    if (!estimate.isPlaced()) {
      verdict = Double.isFinite(now) ? Verdict.UNUSED : Verdict.NO_READING;
      return;
    }
    log.add(beam);
    verdict = Double.isFinite(now) ? judge() : Verdict.NO_READING;
    log.get(0).excused = verdict == Verdict.UNUSED;
  }

  // An unchanged range is news only from a still robot; otherwise the sensor may have frozen.
  private boolean isNews(double now, double seconds) {
    if (now != reading) {
      reading = now;
      changedAt = seconds;
      return true;
    }
    return seconds - beam.seconds >= HOLD_SECONDS
        && (Double.isInfinite(now) || estimate.reckoner.stillSeconds >= seconds - changedAt);
  }

  private Verdict judge() {
    map.cast(beam);
    if (Double.isInfinite(map.range)) {
      return reject(Double.POSITIVE_INFINITY);
    }
    filter.clearTerms();
    filter.term(PoseFilter.X, -beam.sin);
    filter.term(PoseFilter.Y, beam.cos);
    filter.term(PoseFilter.HEADING, map.range);
    if (map.isPlain(beam, EDGE_METERS + 2 * Math.sqrt(filter.termVariance()))) {
      return compare();
    }
    slide.interrupt();
    double margin = GATE * (Beam.noise(beam.range) + EDGE_METERS);
    if (beam.range > map.longest + margin) {
      return reject(Double.POSITIVE_INFINITY);
    }
    return beam.range < map.shortest - margin ? reject(Double.NEGATIVE_INFINITY) : Verdict.UNUSED;
  }

  private Verdict compare() {
    double perX = map.normalX / map.squareness(beam);
    double perY = map.normalY / map.squareness(beam);
    double armX = beam.x + map.range * beam.cos - filter.pose.x;
    double armY = beam.y + map.range * beam.sin - filter.pose.y;
    double perHeading = perY * armX - perX * armY;
    filter.clearTerms();
    filter.term(PoseFilter.X, perX);
    filter.term(PoseFilter.Y, perY);
    filter.term(PoseFilter.HEADING, perHeading);
    filter.term(scale, map.range);
    double late =
        TIMING_ERROR_SECONDS
            * estimate.reckoner.velocity.along(filter.pose, perX, perY, perHeading);
    double noise = Beam.noise(map.range) * Beam.noise(map.range) + late * late;
    double surprise = beam.range - map.range;
    // However vague the estimate, one short reading may be of anything; a search must confirm it.
    double vagueness = filter.termVariance();
    double unknown = surprise < 0 ? Math.min(vagueness, SHORTFALL_VARIANCE) : vagueness;
    double sigmas = surprise / Math.sqrt(noise + unknown);
    slide.add(surprise, Math.sqrt(noise), swept, beam.seconds);

    meanSigmas += MEAN_WEIGHT * (Math.max(-GATE, Math.min(GATE, sigmas)) - meanSigmas);
    double meanVariance = (MEAN_VARIANCE * noise + unknown) / (noise + unknown);
    if (Math.abs(sigmas) > GATE) {
      return reject(sigmas);
    }
    if (meanSigmas * meanSigmas > MEAN_GATE * MEAN_GATE * meanVariance) {
      doubt.add(sigmas, beam.range - map.range, swept);
      return meanSigmas > 0 ? Verdict.TOO_LONG : Verdict.BLOCKED;
    }
    filter.correct(surprise, noise + SHORTFALL_DISTRUST * (vagueness - unknown));
    estimate.measuredUntil = beam.seconds;
    doubt.ease();
    return Verdict.ACCEPTED;
  }

  private Verdict reject(double sigmas) {
    doubt.add(sigmas, beam.range - map.range, swept);
    return sigmas > 0 ? Verdict.TOO_LONG : Verdict.BLOCKED;
  }
}
