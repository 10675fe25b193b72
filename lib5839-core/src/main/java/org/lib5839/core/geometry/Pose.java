package org.lib5839.core.geometry;

/**
 * Where a robot is and which way it faces.
 *
 * @param position its centre on the field
 * @param heading the way its front faces
 */
public record Pose(Vector2 position, Rotation heading) {
  /** The field's centre, facing +x. */
  public static final Pose ORIGIN = new Pose(Vector2.ZERO, Rotation.ZERO);

  /** Returns the pose at (x, y) metres, facing this many radians counter-clockwise from +x. */
  public static Pose ofSi(double x, double y, double radians) {
    return new Pose(new Vector2(x, y), Rotation.ofRadians(radians));
  }

  /** Returns x in metres. */
  public double x() {
    return position.x();
  }

  /** Returns y in metres. */
  public double y() {
    return position.y();
  }

  /** Returns the same place with another heading. */
  public Pose withHeading(Rotation newHeading) {
    return new Pose(position, newHeading);
  }

  /** Returns where on the field a point in this pose's frame (+x forward, +y left) lies. */
  public Vector2 toField(Vector2 local) {
    return position.plus(local.rotatedBy(heading));
  }

  /** Returns where in this pose's frame (+x forward, +y left) a point on the field lies. */
  public Vector2 toLocal(Vector2 field) {
    return field.minus(position).rotatedBy(heading.inverse());
  }

  /** Returns on the field a pose that is given in this pose's frame. */
  public Pose compose(Pose local) {
    return new Pose(toField(local.position), heading.plus(local.heading));
  }

  /** Returns this pose as seen from another; the inverse of {@link #compose}. */
  public Pose relativeTo(Pose frame) {
    return new Pose(frame.toLocal(position), Rotation.of(heading.minus(frame.heading)));
  }

  /** Returns the pose reached by moving along an arc. */
  public Pose exp(Twist twist) {
    // The chord form has no difference of near-equal terms, so it is exact at every small angle.
    double half = twist.dtheta() / 2;
    Vector2 chord = new Vector2(twist.dx(), twist.dy()).times(Angles.sinc(half));
    return new Pose(
        position.plus(chord.rotatedBy(Rotation.ofRadians(heading.radians() + half))),
        Rotation.ofRadians(heading.radians() + twist.dtheta()));
  }

  /**
   * Returns the arc, of at most half a turn, that leads to {@code end}; the inverse of {@link
   * #exp}.
   */
  public Twist log(Pose end) {
    double turn = end.heading.minus(heading).radians();
    Vector2 chord =
        end.position.minus(position).rotatedBy(Rotation.ofRadians(-heading.radians() - turn / 2));
    double stretch = 1 / Angles.sinc(turn / 2);
    return new Twist(chord.x() * stretch, chord.y() * stretch, turn);
  }

  /** Returns whether every part is a finite number. */
  public boolean isFinite() {
    return position.isFinite() && Double.isFinite(heading.radians());
  }

  @Override
  public String toString() {
    return position + ", " + heading;
  }
}
