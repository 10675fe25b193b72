package org.lib5839.sim.mechanism;

/** The air that all of a robot's cylinders share. It expands at a constant temperature. */
final class AirTank {
  static final double FULL_PSI = 100;
  private static final double ATMOSPHERE_PSI = 14.7;
  private static final double MILLILITERS = 400;

  private double psi = FULL_PSI;

  /** Returns the pressure above the atmosphere's. */
  double psi() {
    return psi;
  }

  void setPsi(double value) {
    psi = value;
  }

  /** Fills a volume, which is later vented, to the tank's pressure. */
  void fill(double milliliters) {
    psi = Math.max(0, psi - (psi + ATMOSPHERE_PSI) * milliliters / MILLILITERS);
  }
}
