package org.lib5839.pursuit;

import java.util.Comparator;
import java.util.List;
import org.lib5839.core.Require;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Angle;
import org.lib5839.core.units.Length;

/** The way a holonomic robot faces as it follows a path. A tank drive always faces along it. */
public sealed interface Facing {
  /** Faces along the path, or against it if the path is driven backwards. */
  Facing TANGENT = new Tangent();

  /** See {@link #TANGENT}. */
  record Tangent() implements Facing {}

  /** Keeps one heading. */
  record Fixed(Rotation heading) implements Facing {
    public Fixed {
      Require.finite("a fixed facing", heading.radians());
    }
  }

  /** Faces a point on the field, turned counter-clockwise from it by an offset. */
  record Toward(Vector2 point, Angle offset) implements Facing {
    public Toward {
      Require.finite("the point to face", point);
      Require.finite("the offset from the point to face", offset);
    }

    /** Points the robot's front at a point. */
    public Toward(Vector2 point) {
      this(point, Angle.ZERO);
    }
  }

  /**
   * Turns evenly, the short way, from each target to the next. It holds the first before it and the
   * last after it.
   */
  record Interpolated(List<Target> targets) implements Facing {
    public Interpolated {
      if (targets.isEmpty()) {
        throw new IllegalArgumentException("an interpolated facing needs at least one target");
      }
      targets = targets.stream().sorted(Comparator.comparing(Target::at)).toList();
    }
  }

  /** A heading to have at a distance along the path. */
  record Target(Length at, Rotation heading) {
    public Target {
      Require.notNegative("a facing target's distance", at);
      Require.finite("a facing target's heading", heading.radians());
    }
  }
}
