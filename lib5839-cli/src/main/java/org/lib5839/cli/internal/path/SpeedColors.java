package org.lib5839.cli.internal.path;

import static org.lib5839.core.units.Units.metersPerSecond;

import java.util.List;
import org.lib5839.cli.internal.path.Svg.Box;
import org.lib5839.core.units.Units;

/** Colours for speeds from rest to a top, dark to light so that they also read in grey. */
record SpeedColors(double topInchesPerSecond) {
  private static final int SHADES = 32;
  private static final List<Integer> STOPS =
      List.of(0x1f1a7a, 0x7a22a8, 0xd03a74, 0xf4772e, 0xf5bd14);

  static SpeedColors covering(List<Run> runs) {
    double fastest =
        runs.stream()
            .flatMap(run -> run.samples().stream())
            .mapToDouble(Run.Sample::speed)
            .max()
            .orElse(0);
    double top = Math.max(5, metersPerSecond(fastest).inchesPerSecond());
    return new SpeedColors(Ticks.over(top, 8).roundUp(top));
  }

  String colorOf(double metersPerSecond) {
    double fraction = metersPerSecond / Units.METERS_PER_INCH / topInchesPerSecond;
    return shade((int) Math.min(SHADES - 1, fraction * SHADES));
  }

  void drawLegend(Svg svg, Box bar) {
    svg.text(bar.x() - 10, bar.bottom() - 1, "driven, in/s", Svg.font(12, Svg.QUIET_INK, "end"));
    double width = bar.width() / SHADES;
    for (int i = 0; i < SHADES; i++) {
      // Each runs on under the next, so that no seam shows between them.
      svg.rect(
          new Box(bar.x() + i * width, bar.y(), Math.min(2, SHADES - i) * width, bar.height()),
          0,
          Svg.fill(shade(i)));
    }
    Ticks ticks = Ticks.over(topInchesPerSecond, 8);
    for (double speed : ticks.between(0, topInchesPerSecond)) {
      svg.text(
          bar.x() + bar.width() * speed / topInchesPerSecond,
          bar.bottom() + 15,
          ticks.label(speed),
          Svg.font(11, Svg.QUIET_INK, "middle"));
    }
  }

  private static String shade(int index) {
    double place = (index + 0.5) / SHADES * (STOPS.size() - 1);
    int below = (int) place;
    int color = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = (STOPS.get(below) >> shift) & 0xff;
      int to = (STOPS.get(below + 1) >> shift) & 0xff;
      color |= (int) (from + (to - from) * (place - below)) << shift;
    }
    return String.format("#%06x", color);
  }
}
