package org.lib5839.cli.internal.brain;

import static org.lib5839.core.units.Units.seconds;

import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.units.Time;
import org.lib5839.hal.BrainBackend;

/** Ticks a Brain with its motors off, and keeps the first and the latest readings. */
final class Observation {
  private final BrainBackend brain;
  private final Inputs inputs = new Inputs();
  private final Inputs first = new Inputs();
  private final Inputs latest = new Inputs();
  private final Outputs idle = new Outputs();
  private Time elapsed = Time.ZERO;

  Observation(BrainBackend brain) {
    this.brain = brain;
  }

  void tick() {
    if (!brain.read(inputs)) {
      throw new IllegalStateException("interrupted while watching the Brain");
    }
    brain.write(idle);
    if (inputs.isSet(Port.BRAIN, Reading.LINK_UP)) {
      latest.copyFrom(inputs);
    }
  }

  /** Starts the measurement, and ticks for a time on the host's clock. */
  void watch(Time duration) {
    first.copyFrom(latest);
    brain.resetHealth();
    long start = System.nanoTime();
    while (elapsed.seconds() < duration.seconds()) {
      tick();
      elapsed = seconds((System.nanoTime() - start) / 1e9);
    }
  }

  Time elapsed() {
    return elapsed;
  }

  Inputs latest() {
    return latest;
  }

  /** Returns how much a reading grew while it was watched, or NaN. */
  double change(Port port, Reading reading) {
    return latest.get(port, reading) - first.get(port, reading);
  }
}
