package org.lib5839.robot.screen;

import org.lib5839.robot.Alliance;

/** The screens' colours, as 0xRRGGBB. */
final class Theme {
  static final int BACKGROUND = 0x0C111C;
  static final int PANEL = 0x182132;
  static final int RAISED = 0x2B3851;
  static final int GRID = 0x273249;
  static final int FAINT = 0x5A6985;
  static final int MUTED = 0x9AA8C0;
  static final int TEXT = 0xF4F7FB;
  static final int ACCENT = 0x3DD6B5;
  static final int WARNING = 0xFFC145;
  static final int RED = 0xE5484D;
  static final int BLUE = 0x3B82F6;

  private Theme() {}

  static int of(Alliance alliance) {
    return alliance == Alliance.RED ? RED : BLUE;
  }
}
