package org.lib5839.pursuit;

import org.lib5839.core.Require;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.Time;

/**
 * Something placed on a path, by distance from its start. One past the end counts as at the end.
 */
public sealed interface PathMark {
  /** Returns where it is, or where it begins. */
  Length at();

  /** A named moment, to which a routine binds an action. */
  record Event(Length at, String name) implements PathMark {
    public Event {
      Require.notNegative("the distance of event '" + name + "'", at);
    }
  }

  /** A full stop, and a wait there that may be zero. */
  record Stop(Length at, Time duration) implements PathMark {
    public Stop {
      Require.notNegative("a stop's distance", at);
      Require.notNegative("a stop's duration", duration);
    }
  }

  /**
   * A stretch whose limits replace the path's own. Where zones overlap, the last one added holds.
   */
  record SpeedZone(Length at, Length until, SpeedLimits limits) implements PathMark {
    public SpeedZone {
      requireInOrder(at, until);
    }
  }

  /** A stretch whose facing replaces the path's own. The robot turns smoothly through each edge. */
  record FacingZone(Length at, Length until, Facing facing) implements PathMark {
    public FacingZone {
      requireInOrder(at, until);
    }
  }

  private static void requireInOrder(Length at, Length until) {
    Require.notNegative("a zone's start", at);
    if (Require.finite("a zone's end", until).isLessThan(at)) {
      throw new IllegalArgumentException(
          "a zone ends at " + until + ", before its start at " + at + "; swap the two");
    }
  }
}
