package org.lib5839.odometry;

import java.util.List;
import org.lib5839.core.geometry.Localizer;

/** A localizer that reads a described robot's devices. */
public interface RobotLocalizer extends Localizer {
  /** Takes this tick's readings. Call it once a tick, after the backend has filled the inputs. */
  @Override
  void update();

  /** Stops reading a drive motor, as when a PTO has taken it. The pose does not jump. */
  void releaseMotor(String name);

  /** Reads a released drive motor again, from wherever it has turned to. */
  void reclaimMotor(String name);

  /** Returns the robot's tracking pods, in the order of its description, to show their readings. */
  List<TrackingPod> pods();
}
