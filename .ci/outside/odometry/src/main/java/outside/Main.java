package outside;

import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.seconds;

import org.lib5839.odometry.Odometry;
import org.lib5839.odometry.TrackingPod;

/** Feeds two pods the readings of a quarter circle of 24 in radius, and checks where it ends. */
final class Main {
  private Main() {}

  public static void main(String[] args) {
    TrackingPod left = TrackingPod.forward("left", inches(2), inches(0, 4));
    TrackingPod right = TrackingPod.forward("right", inches(2), inches(0, -4));
    Odometry odometry = Odometry.of(left, right);
    for (int tick = 0; tick <= 100; tick++) {
      double turned = Math.PI / 2 * tick / 100;
      left.record(inches(20 * turned));
      right.record(inches(28 * turned));
      odometry.update(seconds(0.01));
    }
    System.out.println("The arc ends at " + odometry.pose());
    System.exit(odometry.pose().position().distanceTo(inches(24, 24)).inches() < 1e-6 ? 0 : 1);
  }
}
