package org.lib5839.hal.standin;

import java.util.HashSet;
import java.util.Set;
import org.lib5839.core.io.Port;

/** What is being done to the stand-in, apart from its robot. Guarded by the stand-in's lock. */
final class Conditions {
  final Set<Port> unplugged = new HashSet<>();
  double dropShare;
  double damageShare;
  boolean deaf;
  boolean mute;
  boolean writesBlocked;
  boolean cablePlugged = true;
  int patienceMillis;
  int cardWriteMillis = 5;
  int touchX;
  int touchY;
  int touchTicks;
  int presses;
}
