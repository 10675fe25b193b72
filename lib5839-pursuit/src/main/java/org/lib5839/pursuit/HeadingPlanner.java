package org.lib5839.pursuit;

import java.util.List;
import org.lib5839.chassis.internal.Numbers;
import org.lib5839.core.geometry.Angles;

/** Gives each sample of a leg the heading that the robot should have there. */
final class HeadingPlanner {
  // The metres over which a change of facing, as at a zone's edge, is spread.
  private static final double BLEND = 0.1;
  private static final double UNDERFOOT = 0.05;

  private final Facing facing;
  private final List<PathMark.FacingZone> zones;

  HeadingPlanner(Path path, boolean holonomic) {
    facing = holonomic ? path.facing() : Facing.TANGENT;
    zones = holonomic ? path.marks(PathMark.FacingZone.class) : List.of();
  }

  void plan(Leg leg) {
    boolean allTangent = true;
    for (int i = 0; i < leg.size; i++) {
      Facing here = facingAt(leg.pathDistance[i]);
      allTangent &= here instanceof Facing.Tangent;
      double heading = heading(here, leg, i);
      leg.heading[i] = i == 0 ? heading : Angles.nearestCoterminal(heading, leg.heading[i - 1]);
    }
    if (!allTangent) {
      double scale = Math.min(BLEND, leg.length() / 3) / (leg.length() / (leg.size - 1));
      System.arraycopy(Smoothing.padded(leg.heading, scale), 1, leg.heading, 0, leg.size);
    }
    leg.differentiate(leg.heading, leg.turn);
    leg.differentiate(leg.turn, leg.turnChange);
  }

  private Facing facingAt(double distance) {
    for (int i = zones.size() - 1; i >= 0; i--) {
      if (distance >= zones.get(i).at().meters() && distance <= zones.get(i).until().meters()) {
        return zones.get(i).facing();
      }
    }
    return facing;
  }

  private static double heading(Facing facing, Leg leg, int i) {
    if (facing instanceof Facing.Fixed fixed) {
      return fixed.heading().radians();
    }
    if (facing instanceof Facing.Interpolated interpolated) {
      return interpolate(interpolated.targets(), leg.pathDistance[i]);
    }
    if (facing instanceof Facing.Toward toward) {
      double dx = toward.point().x() - leg.x[i];
      double dy = toward.point().y() - leg.y[i];
      if (Numbers.norm(dx, dy) > UNDERFOOT) {
        return Math.atan2(dy, dx) + toward.offset().radians();
      }
      if (i > 0) {
        return leg.heading[i - 1];
      }
    }
    return leg.direction[i] + (leg.backwards ? Math.PI : 0);
  }

  private static double interpolate(List<Facing.Target> targets, double distance) {
    Facing.Target before = targets.get(0);
    for (Facing.Target after : targets) {
      if (after.at().meters() > distance) {
        double span = after.at().meters() - before.at().meters();
        double fraction = span > 0 ? (distance - before.at().meters()) / span : 0;
        return before.heading().radians()
            + fraction * after.heading().minus(before.heading()).radians();
      }
      before = after;
    }
    return before.heading().radians();
  }
}
