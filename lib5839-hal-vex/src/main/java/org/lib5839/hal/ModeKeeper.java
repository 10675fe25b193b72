package org.lib5839.hal;

import org.lib5839.core.io.Mode;

/**
 * Decides which mode the program sees. A short drop of the link leaves it alone, so that a routine
 * carries on. A long one disables the robot.
 */
final class ModeKeeper {
  private static final long LONG_DROP_NANOS = 2_000_000_000L;

  private final Runnable onLongDrop;
  private Mode reported = Mode.DISABLED;
  private Mode brainMode = Mode.DISABLED;
  private boolean lost = true;
  private long upNanos;
  private int session;
  private int period;

  /** Set when a long drop ended a routine, which must not start again from the wrong place. */
  private boolean autonomousAbandoned;

  ModeKeeper(Runnable onLongDrop) {
    this.onLongDrop = onLongDrop;
  }

  Mode tick(SensorFrame frame) {
    boolean justLost = checkForLongDrop(frame.arrivalNanos());
    boolean newPeriod = frame.session() == session && frame.period() != period;
    // The field left this mode and came back unseen, so what was running must still end.
    boolean unseenChange = newPeriod && frame.mode() == brainMode;
    brainMode = frame.mode();
    session = frame.session();
    period = frame.period();
    autonomousAbandoned &= !newPeriod && brainMode == Mode.AUTONOMOUS;
    if (frame.isCommanded()) {
      upNanos = frame.arrivalNanos();
      lost = false;
    }
    reported = lost || justLost || unseenChange || autonomousAbandoned ? Mode.DISABLED : brainMode;
    return reported;
  }

  Mode tickInSilence(long nanos) {
    if (checkForLongDrop(nanos)) {
      reported = Mode.DISABLED;
    }
    return reported;
  }

  private boolean checkForLongDrop(long nanos) {
    if (lost || nanos - upNanos < LONG_DROP_NANOS) {
      return false;
    }
    lost = true;
    autonomousAbandoned |= reported == Mode.AUTONOMOUS;
    onLongDrop.run();
    return true;
  }
}
