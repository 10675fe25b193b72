package org.lib5839.robot;

import org.jspecify.annotations.Nullable;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;

/** Decides each tick's mode, from the backend's and from any wish to practise in another. */
final class Modes {
  private final Inputs inputs;
  private Mode backendMode = Mode.DISABLED;
  private @Nullable Mode practice;
  private boolean disableFirst;
  private boolean competition;
  private boolean inMatch;
  private boolean heard;
  private boolean joinedLate;

  Modes(Inputs inputs) {
    this.inputs = inputs;
  }

  /** Takes in what the backend says, before any message or code asks to practise. */
  void observe() {
    double connected = inputs.get(Port.BRAIN, Reading.COMPETITION_CONNECTED);
    competition = Double.isNaN(connected) ? competition : connected > 0;
    // Until the link is up, a backend says "disabled" whatever the field says.
    boolean known = inputs.get(Port.BRAIN, Reading.LINK_UP) != 0 || inputs.mode() != Mode.DISABLED;
    if (known && !Double.isNaN(connected)) {
      joinedLate = inputs.mode() == Mode.AUTONOMOUS && (heard ? joinedLate : competition);
      heard = true;
    }
    boolean stopButton =
        practice == Mode.AUTONOMOUS && inputs.get(Port.CONTROLLER, Reading.CONTROLLER_BUTTONS) > 0;
    if (competition || stopButton || inputs.mode() != backendMode) {
      practice = null;
    }
    if (inputs.mode() != Mode.DISABLED) {
      inMatch = true;
    } else if (backendMode == Mode.DRIVER) {
      inMatch = false;
    }
    inMatch &= competition;
    backendMode = inputs.mode();
  }

  Mode decide() {
    if (disableFirst || joinedLate) {
      disableFirst = false;
      return Mode.DISABLED;
    }
    return practice == null ? backendMode : practice;
  }

  boolean practice(Mode mode) {
    if (competition || backendMode == Mode.DISABLED) {
      return false;
    }
    practice = mode;
    disableFirst = true;
    return true;
  }

  void routineEnded() {
    practice = practice == Mode.AUTONOMOUS ? null : practice;
  }

  /**
   * Returns whether the field's autonomous period was under way when the program started, as after
   * a crash. The robot may then be anywhere, so it stays disabled until that period ends.
   */
  boolean isSittingOut() {
    return joinedLate;
  }

  boolean isUnderCompetitionControl() {
    return competition;
  }

  /** Returns whether a match has begun and not ended, the pause after autonomous included. */
  boolean isInMatch() {
    return inMatch;
  }
}
