package org.lib5839.cli.internal.path;

import static org.lib5839.core.units.Units.meters;
import static org.lib5839.core.units.Units.metersPerSecond;

import com.google.common.base.Ascii;
import java.util.List;
import org.lib5839.cli.internal.Numbers;
import org.lib5839.cli.internal.path.Svg.Box;
import org.lib5839.core.description.Body;

/** The picture of a {@code follow}: the field on the left; totals, error and speed on the right. */
final class Plot {
  private static final Box FIELD = new Box(64, 96, 600, 600);
  private static final Box TOTALS = new Box(712, 96, 496, 72);
  private static final Box ERROR = new Box(748, 232, 460, 230);
  private static final Box SPEED = new Box(748, 560, 460, 136);
  private static final String OFF_PATH = Svg.stroke("#2563c9", 1.8);
  private static final String ODOMETRY = Svg.stroke("#d9730d", 1.4);

  private Plot() {}

  static String svgOf(String title, String subtitle, Body body, List<Run> runs) {
    String pathName = runs.get(0).path().name();
    String heading =
        runs.size() == 1 && !title.startsWith(pathName + ".") && !pathName.isEmpty()
            ? title + ": " + pathName
            : title;
    Svg svg = new Svg(1240, 790, heading);
    svg.text(
        32,
        44,
        Ascii.truncate(heading, 70, "..."),
        Svg.font(22, Svg.INK, "start") + " font-weight='600'");
    svg.text(32, 68, subtitle, Svg.font(13, Svg.QUIET_INK, "start"));
    new FieldPanel(svg, FIELD, runs).draw(body);
    drawTotals(svg, runs);

    TimeChart error = new TimeChart(svg, ERROR, runs);
    error.add(ODOMETRY, (run, tick) -> meters(run.samples().get(tick).odometryError()).inches());
    error.add(OFF_PATH, (run, tick) -> meters(run.stray().byTick().get(tick)).inches());
    error.draw("Error (in)", 0.25);
    svg.key(ERROR.right() - 232, ERROR.y() - 28, OFF_PATH, "off the path");
    svg.key(ERROR.right() - 100, ERROR.y() - 28, ODOMETRY, "odometry");

    TimeChart speed = new TimeChart(svg, SPEED, runs);
    speed.add(
        Svg.stroke(Svg.INK, 1.4),
        (run, tick) -> metersPerSecond(run.samples().get(tick).speed()).inchesPerSecond());
    speed.draw("Speed (in/s)", 10);
    return svg.finish();
  }

  private static void drawTotals(Svg svg, List<Run> runs) {
    Totals totals = Totals.of(runs);
    boolean one = runs.size() == 1;
    List<String> labels =
        one
            ? List.of("Result", "Time", "Stray", "End error")
            : List.of("Arrived", "Total time", "Worst stray", "Worst end");
    List<String> values =
        List.of(
            one ? runs.get(0).status().label() : totals.arrived() + " of " + totals.paths(),
            Numbers.inSeconds(totals.seconds()),
            Numbers.inInches(totals.stray()),
            Numbers.inInches(totals.endError()));
    double pitch = (TOTALS.width() + 8) / labels.size();
    for (int i = 0; i < labels.size(); i++) {
      Box tile = new Box(TOTALS.x() + i * pitch, TOTALS.y(), pitch - 8, TOTALS.height());
      String verdict = totals.allArrived() ? Svg.GOOD : Svg.BAD;
      svg.rect(tile, 8, Svg.fill(Svg.PANEL));
      svg.text(tile.x() + 12, tile.y() + 25, labels.get(i), Svg.font(12, Svg.QUIET_INK, "start"));
      svg.text(
          tile.x() + 12,
          tile.y() + 53,
          values.get(i),
          Svg.font(18, i == 0 ? verdict : Svg.INK, "start") + " font-weight='600'");
    }
  }
}
