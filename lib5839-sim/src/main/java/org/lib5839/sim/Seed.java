package org.lib5839.sim;

import java.util.SplittableRandom;
import org.lib5839.core.io.Port;

/** Gives each use of chance its own stream, so that adding a device or a fault changes no other. */
record Seed(long value) {
  SplittableRandom forPort(Port port) {
    return stream(port.index());
  }

  SplittableRandom forField() {
    return stream(-1);
  }

  SplittableRandom forFaults() {
    return stream(-2);
  }

  SplittableRandom forMechanisms() {
    return stream(-3);
  }

  private SplittableRandom stream(int index) {
    return new SplittableRandom(new SplittableRandom(value).nextLong() + index).split();
  }
}
