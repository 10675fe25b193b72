package org.lib5839.core.geometry;

/** How one alliance's side of the field maps onto the other's. Each is its own inverse. */
public enum Mirror {
  /** Changes nothing. */
  NONE(1, 1),
  /** Swaps left and right: x changes sign. */
  FLIP_X(-1, 1),
  /** Swaps top and bottom: y changes sign. */
  FLIP_Y(1, -1),
  /** Turns the field half a turn about its centre. */
  ROTATE(-1, -1);

  private final int xSign;
  private final int ySign;

  Mirror(int xSign, int ySign) {
    this.xSign = xSign;
    this.ySign = ySign;
  }

  /**
   * Returns -1 if this mirror swaps clockwise with counter-clockwise, and the robot's left with its
   * right; else 1.
   */
  public int handedness() {
    return xSign * ySign;
  }

  /** Returns the image of a point on the field. */
  public Vector2 apply(Vector2 point) {
    return this == NONE ? point : new Vector2(point.x() * xSign, point.y() * ySign);
  }

  /** Returns the image of a heading. */
  public Rotation apply(Rotation heading) {
    return this == NONE ? heading : Rotation.toward(heading.cos() * xSign, heading.sin() * ySign);
  }

  /** Returns the image of a pose. */
  public Pose apply(Pose pose) {
    return this == NONE ? pose : new Pose(apply(pose.position()), apply(pose.heading()));
  }
}
