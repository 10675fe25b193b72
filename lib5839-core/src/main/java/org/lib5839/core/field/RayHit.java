package org.lib5839.core.field;

/** Where a ray met a surface. {@link FieldMap#castRay} fills it, so that one can be used again. */
public final class RayHit {
  private double meters = Double.POSITIVE_INFINITY;
  private double normalX;
  private double normalY;

  /** Makes a hit on nothing. */
  public RayHit() {}

  /** Returns the metres from the ray's start to the surface, or infinity if it met none. */
  public double meters() {
    return meters;
  }

  /** Returns the x of the unit vector that points out of the surface, on the ray's side. */
  public double normalX() {
    return normalX;
  }

  /** Returns the y of that vector. */
  public double normalY() {
    return normalY;
  }

  void clear() {
    meters = Double.POSITIVE_INFINITY;
    normalX = 0;
    normalY = 0;
  }

  void keepIfNearer(double distance, double x, double y) {
    if (distance >= 0 && distance < meters) {
      meters = distance;
      normalX = x;
      normalY = y;
    }
  }
}
