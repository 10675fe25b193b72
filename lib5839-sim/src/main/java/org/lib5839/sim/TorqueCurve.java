package org.lib5839.sim;

import org.lib5839.core.description.Cartridge;

/**
 * A motor's torque at its output shaft, as read off VEX's plots. It is kept apart from the fit that
 * the controllers use, so that a mistake in one shows against the other.
 *
 * @param reduction turns of the rotor for each turn of the output shaft
 * @param maxTorque newton metres at the full current
 * @param torquePerVolt newton metres for each volt while still, were the current not limited
 * @param torquePerSpeed newton metres lost for each radian per second
 * @param fullVolts the command above which it gives no more
 */
record TorqueCurve(
    double reduction,
    double maxTorque,
    double torquePerVolt,
    double torquePerSpeed,
    double fullVolts) {
  static final double FULL_AMPS = 2.5;

  private static final double RPM = Math.PI / 30;
  private static final double ROTOR_TOP_SPEED = 3600 * RPM;

  static TorqueCurve of(Cartridge cartridge) {
    return switch (cartridge) {
      case RED -> elevenWatt(36);
      case GREEN -> elevenWatt(18);
      case BLUE -> elevenWatt(6);
      case SMALL_MOTOR -> {
        // Flat at 0.5 N·m to 105 rpm, then straight to 0.2 N·m at 200 rpm.
        double perRpm = (0.5 - 0.2) / (200 - 105);
        yield new TorqueCurve(18, 0.5, (0.5 + 105 * perRpm) / 8, perRpm / RPM, 8);
      }
    };
  }

  /** Returns the radians per second at which the firmware caps the output shaft. */
  double topSpeed() {
    return ROTOR_TOP_SPEED / reduction;
  }

  /** Returns the volts that cancel the back EMF of each radian per second. */
  double voltsPerSpeed() {
    return torquePerSpeed / torquePerVolt;
  }

  /** Scales the red cartridge's min(2.1, 3.33 - 0.025 rpm). */
  private static TorqueCurve elevenWatt(double reduction) {
    double scale = reduction / 36;
    return new TorqueCurve(
        reduction, 2.1 * scale, 3.33 * scale / 12, 0.025 * scale * scale / RPM, 12);
  }
}
