package org.lib5839.sim;

/** One point where two bodies touch, and the impulse between them in one step. */
final class Contact {
  private static final double FRICTION = 0.3;

  /** Bodies at rest overlap by this many metres, so that their contact does not flicker. */
  private static final double SLOP = 2e-4;

  /** Deeper overlaps ease apart no faster than this, in metres a second. */
  private static final double MOST_PARTING = 0.05;

  /** Slower blows do not bounce, so that a pushed piece does not rattle. */
  private static final double LEAST_BOUNCING = 0.15;

  private RigidBody first;
  private RigidBody second;
  private double firstX;
  private double firstY;
  private double secondX;
  private double secondY;
  private double normalX;
  private double normalY;
  private double normalMass;
  private double slideMass;
  private double parting;
  private double normalImpulse;
  private double slideImpulse;

  Contact(RigidBody first, RigidBody second) {
    this.first = first;
    this.second = second;
  }

  /**
   * Places it at (x, y) on the field, with a unit normal that points from the second to the first.
   */
  void set(RigidBody a, RigidBody b, double x, double y, double unitX, double unitY, double depth) {
    first = a;
    second = b;
    firstX = x - a.x;
    firstY = y - a.y;
    secondX = x - b.x;
    secondY = y - b.y;
    normalX = unitX;
    normalY = unitY;
    normalMass = massAlong(unitX, unitY);
    slideMass = massAlong(-unitY, unitX);
    double closing = -speedAlong(unitX, unitY);
    parting = Math.max(0, Math.min(MOST_PARTING, 20 * (depth - SLOP)));
    if (closing > LEAST_BOUNCING) {
      parting = Math.max(parting, closing * Math.max(a.bounce, b.bounce));
    }
    normalImpulse = 0;
    slideImpulse = 0;
  }

  /** Starts from the impulse of the same contact in the previous step, if this is that contact. */
  boolean resume(Contact previous) {
    if (previous.first != first
        || previous.second != second
        || Math.abs(previous.firstX - firstX) + Math.abs(previous.firstY - firstY) > 0.01) {
      return false;
    }
    normalImpulse = previous.normalImpulse;
    slideImpulse = previous.slideImpulse;
    previous.normalImpulse = 0;
    previous.slideImpulse = 0;
    return true;
  }

  void warmStart() {
    strike(normalImpulse, slideImpulse);
  }

  /** Improves its impulse, given everything else's, and returns how much that changed. */
  double solve() {
    double normal =
        Math.max(0, normalImpulse + normalMass * (parting - speedAlong(normalX, normalY)));
    double normalChange = normal - normalImpulse;
    strike(normalChange, 0);
    double grip = FRICTION * normal;
    double slide =
        Math.max(-grip, Math.min(grip, slideImpulse - slideMass * speedAlong(-normalY, normalX)));
    double slideChange = slide - slideImpulse;
    strike(0, slideChange);
    normalImpulse = normal;
    slideImpulse = slide;
    return Math.abs(normalChange) + Math.abs(slideChange);
  }

  /** Returns whether it stands in the way of a body's being carried, and is too heavy to yield. */
  boolean blocksCarrying(RigidBody body) {
    return first == body
        && second.inverseMass < 2 * body.inverseMass
        && body.carriedX * normalX + body.carriedY * normalY < 0;
  }

  private double speedAlong(double unitX, double unitY) {
    return first.speedAlong(firstX, firstY, unitX, unitY)
        - second.speedAlong(secondX, secondY, unitX, unitY)
        + first.carriedX * unitX
        + first.carriedY * unitY;
  }

  private double massAlong(double unitX, double unitY) {
    return 1
        / (first.compliance(firstX, firstY, unitX, unitY)
            + second.compliance(secondX, secondY, unitX, unitY));
  }

  private void strike(double normal, double slide) {
    double x = normal * normalX - slide * normalY;
    double y = normal * normalY + slide * normalX;
    first.strike(firstX, firstY, x, y);
    second.strike(secondX, secondY, -x, -y);
  }
}
