package org.lib5839.sim.mechanism;

import org.lib5839.core.io.Port;
import org.lib5839.core.units.Time;
import org.lib5839.sim.Rig;

/** A double-acting cylinder on a valve. It slows as the tank empties, and at last stays put. */
final class Cylinder implements Part {
  /** A bore of 10 mm and a stroke of 50 mm. */
  private static final double MILLILITERS = 3.9;

  private static final double PSI_TO_MOVE = 20;

  // Shares of the time allowed for a stroke: the lag of the chambers, and travel on a full tank.
  private static final double LAG_SHARE = 0.08;
  private static final double TRAVEL_SHARE = 0.5;

  private final Rig rig;
  private final AirTank tank;
  private final Port valve;
  private final double strokeSeconds;

  /** The pressure that extends it less the pressure that retracts it. */
  private double push;

  private double extension;

  Cylinder(Rig rig, AirTank tank, Port valve, Time strokeTime) {
    this.rig = rig;
    this.tank = tank;
    this.valve = valve;
    strokeSeconds = strokeTime.seconds();
    push = -tank.psi();
  }

  /** Returns 0 at the end for a low valve, and 1 at the other. */
  double extension() {
    return extension;
  }

  @Override
  public void prepare(double seconds) {
    double supplied = rig.isHigh(valve) ? tank.psi() : -tank.psi();
    push += (supplied - push) * seconds / (LAG_SHARE * strokeSeconds + seconds);
    // The flow through the valve goes with the root of the pressure that the load leaves over.
    double spare = Math.max(0, Math.abs(push) - PSI_TO_MOVE) / (AirTank.FULL_PSI - PSI_TO_MOVE);
    double moved = Math.copySign(seconds * Math.sqrt(spare) / (TRAVEL_SHARE * strokeSeconds), push);
    double next = Math.max(0, Math.min(1, extension + moved));
    tank.fill(MILLILITERS * Math.abs(next - extension));
    extension = next;
  }
}
