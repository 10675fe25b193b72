package org.lib5839.cli.internal.brain;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lib5839.core.io.Backend;
import org.lib5839.core.units.Time;
import org.lib5839.hal.LinkHealth;

/** The link's rate, delay and loss over some time, and whether they are good enough to drive on. */
record LinkSummary(LinkHealth health, Time elapsed) {
  private static final double MOST_LOSS = 0.01;
  private static final double LEAST_RATE = 90;

  List<String> lines() {
    return List.of(
        String.format(
            Locale.ROOT,
            "Link rate   %.1f frames/s, %.1f kB/s in, %.1f kB/s out",
            rate(),
            health.bytesIn() / 1000.0 / elapsed.seconds(),
            health.bytesOut() / 1000.0 / elapsed.seconds()),
        "Delay       " + describe(health.roundTrip()) + " from a sample to its command",
        "This host   "
            + describe(health.response())
            + " of that; "
            + health.missedTicks()
            + " ticks missed",
        String.format(
            Locale.ROOT,
            "Loss        %.1f%%: %d of %d sensor frames and %d of %d commands; %d came damaged",
            100 * loss(),
            health.lostFrames(),
            health.frames() + health.lostFrames(),
            health.lostCommands(),
            health.commands(),
            health.damagedFrames()));
  }

  List<String> faults() {
    List<String> faults = new ArrayList<>();
    if (loss() > MOST_LOSS) {
      faults.add("the link loses over 1% of its frames; try a shorter cable, away from the motors");
    }
    if (rate() < LEAST_RATE) {
      faults.add("the link runs below 100 frames/s; check its cable, and what else this host runs");
    }
    if (health.roundTrip().longest().seconds() == 0) {
      faults.add("no command reached the Brain; check the wires that lead towards it");
    } else if (health.roundTrip().median().seconds() > Backend.TICK.seconds()) {
      faults.add(
          "commands take over a tick to arrive; add the excess to the description's delay, or"
              + " lower the adapter's latency");
    }
    return faults;
  }

  private double rate() {
    return health.frames() / elapsed.seconds();
  }

  private double loss() {
    long sent = health.frames() + health.lostFrames() + health.commands();
    return (health.lostFrames() + health.lostCommands()) / (double) Math.max(1, sent);
  }

  private static String describe(LinkHealth.Spread delay) {
    return String.format(
        Locale.ROOT,
        "%.1f ms (at worst %.1f)",
        delay.median().milliseconds(),
        delay.longest().milliseconds());
  }
}
