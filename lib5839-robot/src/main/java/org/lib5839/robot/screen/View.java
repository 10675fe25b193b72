package org.lib5839.robot.screen;

/** One page, to the right of the tabs. */
interface View {
  /** The left edge of a page. */
  int LEFT = 68;

  /** The first column past a page. */
  int RIGHT = 476;

  /** The height of a row, which is about 9 mm on the Brain. */
  int ROW = 43;

  /** Returns the top of one of the five rows. */
  static int row(int index) {
    return 4 + index * (ROW + 4);
  }

  /** Mixes one more number into a {@link #stamp}. */
  static long mix(long stamp, long value) {
    return stamp * 1_000_003 + value;
  }

  /** Returns a number that changes whenever the picture would. It is far cheaper than drawing. */
  long stamp();

  void draw(Canvas canvas);
}
