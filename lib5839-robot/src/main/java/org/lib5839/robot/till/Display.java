package org.lib5839.robot.till;

import org.lib5839.core.device.Controller;
import org.lib5839.core.units.Time;
import org.lib5839.robot.log.Telemetry;
import org.lib5839.robot.till.internal.Words;

/** The controller's screen and rumble, at a pace that a loop cannot flood its radio with. */
final class Display {
  private static final double SECONDS_BETWEEN = 0.1;
  private static final int LINE = 1;

  private final Controller controller;
  private final Telemetry log;
  private String text = "";
  private double number;
  private boolean numbered;
  private boolean textDue;
  private String shown = "";
  private String rumble = "";
  private double quiet;

  Display(Controller controller, Telemetry log) {
    this.controller = controller;
    this.log = log;
  }

  void show(String words, boolean withNumber, double value) {
    text = words;
    numbered = withNumber;
    number = value;
    textDue = true;
  }

  void rumble(String pattern) {
    rumble = pattern;
  }

  void forget() {
    shown = "";
  }

  void update(Time dt) {
    quiet -= dt.seconds();
    if (quiet > 0 || (!textDue && rumble.isEmpty())) {
      return;
    }
    quiet = SECONDS_BETWEEN;
    if (!rumble.isEmpty()) {
      controller.rumble(rumble);
    }
    String line = numbered ? (text + " " + rounded()).strip() : text;
    if (textDue && !line.equals(shown)) {
      shown = line;
      controller.show(LINE, line);
      log.put("blocks/shown", line);
    }
    rumble = "";
    textDue = false;
  }

  private String rounded() {
    return Double.isNaN(number) ? "?" : Words.number(Math.rint(number * 100) / 100);
  }
}
