package org.lib5839.robot.screen;

import java.util.List;
import org.lib5839.core.action.Status;
import org.lib5839.core.io.Request.TextSize;
import org.lib5839.core.tuning.TunableNumber;
import org.lib5839.core.tuning.TunedLoop;
import org.lib5839.robot.Robot;
import org.lib5839.robot.screen.Canvas.Style;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Changes any registered loop's gains, runs its test move, plots the error, and saves. */
final class TunerView implements View {
  private static final Logger LOG = LoggerFactory.getLogger(TunerView.class);
  private static final int GAINS_WIDTH = 196;
  private static final int KEY = 46;
  private static final int PER_PAGE = 3;
  private static final int PLOT_LEFT = LEFT + GAINS_WIDTH + 4;
  private static final Box PLOT = new Box(PLOT_LEFT, View.row(1), RIGHT - PLOT_LEFT, 3 * ROW + 8);
  private static final Box CAPTION =
      new Box(PLOT.x() + 4, PLOT.bottom() - 20, PLOT.width() - 8, 16);

  private final Robot robot;
  private final TestMove test;
  private int loopIndex;
  private int gainPage;

  TunerView(Robot robot, TestMove test) {
    this.robot = robot;
    this.test = test;
  }

  @Override
  public long stamp() {
    return View.mix(View.mix(robot.tunables().revision(), test.stamp()), isLocked() ? 1 : 0);
  }

  @Override
  public void draw(Canvas canvas) {
    List<TunedLoop> loops = robot.tunables().loops();
    TunedLoop loop = loops.get(loopIndex);
    Box title = new Box(LEFT + KEY + 4, View.row(0), RIGHT - LEFT - 2 * KEY - 8, ROW);
    canvas.arrowButton(new Box(LEFT, title.y(), KEY, ROW), -1, () -> turnBy(-1));
    canvas.arrowButton(new Box(RIGHT - KEY, title.y(), KEY, ROW), 1, () -> turnBy(1));
    canvas.panel(title, Theme.PANEL);
    canvas.label(
        new Box(title.x() + 12, title.y(), title.width() - 72, ROW),
        new Style(Theme.PANEL, Theme.TEXT),
        loop.name());
    canvas.centered(
        new Box(title.right() - 60, title.y(), 56, ROW),
        TextSize.SMALL,
        Style.QUIET,
        (loopIndex + 1) + "/" + loops.size());

    int first = gainPage * PER_PAGE;
    for (int i = first; i < Math.min(loop.gains().size(), first + PER_PAGE); i++) {
      drawGain(canvas, loop, loop.gains().get(i), View.row(1 + i - first));
    }
    canvas.panel(PLOT, Theme.PANEL);
    ErrorPlot.draw(
        canvas,
        new Box(PLOT.x() + 8, PLOT.y() + 6, 192, PLOT.height() - 30),
        test,
        loop.unit().symbol());
    drawCaption(canvas, loop);
    drawFoot(canvas, loop);
  }

  private void drawGain(Canvas canvas, TunedLoop loop, TunableNumber gain, int top) {
    canvas.panel(new Box(LEFT, top, GAINS_WIDTH, ROW), Theme.PANEL);
    Box text = new Box(LEFT + KEY + 2, top + 3, GAINS_WIDTH - 2 * KEY - 4, 16);
    canvas.centered(
        text, TextSize.SMALL, Style.QUIET, gain.name().substring(gain.name().lastIndexOf('/') + 1));
    canvas.centered(
        new Box(text.x(), text.bottom() + 1, text.width(), 20),
        TextSize.MEDIUM,
        new Style(Theme.PANEL, gain.isUnsaved() ? Theme.WARNING : Theme.TEXT),
        Text.figures(gain.value()));
    for (int way : new int[] {-1, 1}) {
      Box key = new Box(way < 0 ? LEFT : LEFT + GAINS_WIDTH - KEY, top, KEY, ROW);
      Style style = isLocked() ? Style.DISABLED : Style.PLAIN;
      canvas.panel(key, style.fill());
      canvas.fill(new Box(key.centerX() - 7, key.centerY() - 1, 15, 3), style.ink());
      if (way > 0) {
        canvas.fill(new Box(key.centerX() - 1, key.centerY() - 7, 3, 15), style.ink());
      }
      canvas.onHold(key, () -> change(() -> GainSteps.step(loop, gain, way)));
    }
  }

  private void drawCaption(Canvas canvas, TunedLoop loop) {
    String unit = " " + loop.unit().symbol();
    Trace trace = test.trace().orElse(null);
    Status outcome = test.outcome().orElse(null);
    if (test.isWarning()) {
      caption(canvas, Theme.WARNING, "stand clear");
    } else if (test.isActive() && trace != null) {
      caption(canvas, Theme.TEXT, "error" + Text.tenths(trace.latest(), 8) + unit);
    } else if (!test.obstacle().isEmpty()) {
      caption(canvas, Theme.WARNING, test.obstacle());
    } else if (outcome == null) {
      caption(canvas, Theme.MUTED, "TEST moves the robot");
    } else if (outcome.arrived() && trace != null) {
      caption(
          canvas,
          Theme.ACCENT,
          Text.figures(trace.seconds())
              + " s, "
              + Text.tenths(trace.overshoot(), 8).strip()
              + unit
              + " over");
    } else {
      caption(canvas, Theme.WARNING, outcome.label());
    }
  }

  private void drawFoot(Canvas canvas, TunedLoop loop) {
    int top = View.row(4);
    if (test.isActive()) {
      canvas.plate(new Box(LEFT, top, RIGHT - LEFT, ROW), Style.DANGER, "TOUCH ANYWHERE TO STOP");
      return;
    }
    int pages = (loop.gains().size() + PER_PAGE - 1) / PER_PAGE;
    int width = pages > 1 ? (GAINS_WIDTH - 4) / 2 : GAINS_WIDTH;
    boolean tuned = loop.gains().stream().anyMatch(TunableNumber::isTuned);
    canvas.button(
        new Box(LEFT, top, width, ROW),
        tuned && !isLocked() ? Style.PLAIN : Style.DISABLED,
        "DEFAULTS",
        () ->
            loop.gains().stream()
                .filter(TunableNumber::isTuned)
                .forEach(gain -> change(gain::reset)));
    if (pages > 1) {
      canvas.button(
          new Box(LEFT + width + 4, top, width, ROW),
          Style.PLAIN,
          "MORE " + (gainPage + 1) + "/" + pages,
          () -> gainPage = (gainPage + 1) % pages);
    }
    int half = (PLOT.width() - 4) / 2;
    canvas.button(
        new Box(PLOT_LEFT, top, half, ROW),
        isUnsaved() && !isLocked() ? Style.WARNING : Style.DISABLED,
        "SAVE",
        this::save);
    canvas.button(
        new Box(RIGHT - half, top, half, ROW),
        test.obstacle().isEmpty() ? Style.MAIN : Style.DISABLED,
        "TEST",
        () -> test.request(loop));
  }

  private void turnBy(int way) {
    loopIndex = Math.floorMod(loopIndex + way, robot.tunables().loops().size());
    gainPage = 0;
    test.forget();
  }

  private void change(Runnable edit) {
    try {
      if (!isLocked()) {
        edit.run();
      }
    } catch (IllegalArgumentException refusal) {
      LOG.info("The tuner's change was refused: {}", refusal.getMessage());
    }
  }

  private void save() {
    if (isUnsaved() && !isLocked()) {
      robot.saveTuning();
    }
  }

  private boolean isUnsaved() {
    return robot.tunables().numbers().stream().anyMatch(TunableNumber::isUnsaved);
  }

  /** In a match, whatever touches the screen is not a finger. */
  private boolean isLocked() {
    return robot.autos().isLocked();
  }

  private static void caption(Canvas canvas, int color, String text) {
    canvas.centered(CAPTION, TextSize.SMALL, new Style(Theme.PANEL, color), text);
  }
}
