package org.lib5839.odometry;

import static org.lib5839.core.units.Units.inches;

import org.lib5839.core.field.FieldMap;
import org.lib5839.core.field.RayHit;

/** What the map says that a beam should meet, with a probe to each side of it. */
final class MapView {
  private static final double STEEPEST_COSINE = 0.55;
  private static final double FLAT_METERS = inches(0.5).meters();
  private static final double WIDEST_TANGENT = 0.25;

  /** Metres to the surface; infinite from outside the walls. */
  double range;

  double normalX;
  double normalY;

  // Among the beam and its two probes.
  double shortest;
  double longest;

  private final FieldMap field;
  private final RayHit hit = new RayHit();

  MapView(FieldMap field) {
    this.field = field;
  }

  void cast(Beam beam) {
    range = field.castRay(beam.x, beam.y, beam.cos, beam.sin, hit);
    normalX = hit.normalX();
    normalY = hit.normalY();
    shortest = range;
    longest = range;
  }

  /**
   * Returns whether the surface is flat for so many metres to each side of the cast beam, and
   * square enough to it, for the range to be a straight-line function of the pose.
   */
  boolean isPlain(Beam beam, double aside) {
    double tangent = Math.min(WIDEST_TANGENT, aside / range);
    boolean leftIsFlat = probe(beam, tangent);
    boolean rightIsFlat = probe(beam, -tangent);
    return leftIsFlat && rightIsFlat && squareness(beam) >= STEEPEST_COSINE;
  }

  /** Returns the cosine of the angle between the beam and a square one. */
  double squareness(Beam beam) {
    return -(normalX * beam.cos + normalY * beam.sin);
  }

  private boolean probe(Beam beam, double tangent) {
    double shrink = 1 / Math.sqrt(1 + tangent * tangent);
    double cos = (beam.cos - tangent * beam.sin) * shrink;
    double sin = (beam.sin + tangent * beam.cos) * shrink;
    double probed = field.castRay(beam.x, beam.y, cos, sin, hit);
    shortest = Math.min(shortest, probed);
    longest = Math.max(longest, probed);
    double offSurface = probed * (normalX * cos + normalY * sin) + range * squareness(beam);
    return Math.abs(offSurface) < FLAT_METERS;
  }
}
