package org.lib5839.robot;

import java.util.List;
import org.lib5839.core.io.Mode;

/** What a dashboard can do to a simulation that runs in real time. Any thread may call it. */
public interface SimulationControl {
  /** Sets the mode, as a field would. Autonomous first puts the robot at the routine's start. */
  void setMode(Mode mode);

  /** Stops or resumes time. */
  void setPaused(boolean paused);

  /** Returns whether time is stopped. */
  boolean isPaused();

  /** Sets how many times faster than real time it runs, from 0.05 to 20. */
  void setSpeed(double factor);

  /** Returns how many times faster than real time it runs. */
  double speed();

  /** Starts again, disabled, with a fresh program and field and a new log. */
  void reset();

  /** Returns the names that {@link #inject} takes. */
  List<String> faults();

  /** Makes a fault happen now, or throws an {@link IllegalArgumentException} for a bad name. */
  void inject(String fault);
}
