package org.lib5839.sim.mechanism;

import java.util.List;
import org.lib5839.core.mechanism.PneumaticSpec;
import org.lib5839.sim.Rig;

/** Cylinders that open and close together. */
final class PneumaticPart implements Part {
  private final List<Cylinder> cylinders;
  private final boolean startsOpen;

  PneumaticPart(Rig rig, AirTank tank, PneumaticSpec spec) {
    cylinders =
        spec.valves().stream()
            .map(valve -> new Cylinder(rig, tank, valve, spec.strokeTime()))
            .toList();
    startsOpen = spec.startsOpen();
  }

  double opening() {
    double extension = cylinders.stream().mapToDouble(Cylinder::extension).average().orElseThrow();
    return startsOpen ? 1 - extension : extension;
  }

  @Override
  public void prepare(double seconds) {
    for (int i = 0; i < cylinders.size(); i++) {
      cylinders.get(i).prepare(seconds);
    }
  }
}
