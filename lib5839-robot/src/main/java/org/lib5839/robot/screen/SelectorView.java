package org.lib5839.robot.screen;

import static org.lib5839.core.units.Units.inches;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lib5839.core.geometry.Mirror;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.Request.TextSize;
import org.lib5839.pursuit.Path;
import org.lib5839.robot.Alliance;
import org.lib5839.robot.Autos;
import org.lib5839.robot.Robot;
import org.lib5839.robot.Routine;
import org.lib5839.robot.RoutineResult;
import org.lib5839.robot.screen.Canvas.Style;

/** Chooses the alliance and the routine, and previews the choice on the field. */
final class SelectorView implements View {
  private static final int LIST_WIDTH = 236;
  private static final int PER_PAGE = 4;
  private static final Box FIELD = new Box(RIGHT - 168, View.row(0), 168, 168);
  private static final Box STATUS = new Box(FIELD.x(), FIELD.bottom() + 2, FIELD.width(), 16);
  private static final Box FOOT = new Box(LEFT, View.row(PER_PAGE), LIST_WIDTH, ROW);

  /** After this long, the list turns back to the chosen routine. */
  private static final long BROWSING_MICROS = 8_000_000;

  private static final double SEGMENT_METERS = inches(5).meters();
  private static final int MOST_SEGMENTS = 240;

  private final Robot robot;
  private final Autos autos;
  private final FieldView field;
  private int browsedPage;
  private long browsingUntil = Long.MIN_VALUE;

  SelectorView(Robot robot) {
    this.robot = robot;
    autos = robot.autos();
    field = new FieldView(robot, FIELD);
  }

  @Override
  public long stamp() {
    long stamp = View.mix(autos.revision(), isBrowsing() ? browsedPage : -1);
    return View.mix(stamp, robot.readiness().waitingFor().hashCode());
  }

  @Override
  public void draw(Canvas canvas) {
    drawList(canvas);
    field.drawField(canvas, Theme.of(autos.alliance()));
    autos.selected().ifPresent(routine -> drawPreview(canvas, routine.info()));
    drawStatus(canvas);
    int width = (FIELD.width() - 4) / 2;
    drawAlliance(canvas, Alliance.RED, new Box(FIELD.x(), FOOT.y(), width, ROW));
    drawAlliance(canvas, Alliance.BLUE, new Box(RIGHT - width, FOOT.y(), width, ROW));
  }

  private void drawList(Canvas canvas) {
    List<Routine> routines = autos.all();
    int first = page() * perPage();
    for (int i = first; i < Math.min(routines.size(), first + perPage()); i++) {
      Routine routine = routines.get(i);
      boolean chosen = autos.selected().equals(Optional.of(routine));
      Style style =
          chosen
              ? Style.MAIN
              : autos.isLocked() ? Style.DISABLED : new Style(Theme.PANEL, Theme.TEXT);
      Box box = new Box(LEFT, View.row(i - first), LIST_WIDTH, ROW);
      canvas.panel(box, style.fill());
      canvas.label(box.inset(12, 0), style, routine.name());
      canvas.onTap(box, () -> choose(routine));
    }
    if (routines.isEmpty()) {
      canvas.plate(new Box(LEFT, View.row(0), LIST_WIDTH, ROW), Style.QUIET, "No routines yet");
    }
    if (autos.isLocked()) {
      canvas.plate(FOOT, Style.WARNING, "LOCKED IN");
    } else if (pages() > 1) {
      canvas.pager(FOOT, page(), pages(), this::turnBy);
    }
  }

  private void drawPreview(Canvas canvas, Routine.Info routine) {
    Mirror mirror = autos.mirror();
    double total = routine.paths().stream().mapToDouble(path -> path.length().meters()).sum();
    double spacing = Math.max(SEGMENT_METERS, total / MOST_SEGMENTS);
    boolean bold = total / spacing < MOST_SEGMENTS / 3.0;
    for (Path path : routine.paths()) {
      int segments = (int) Math.max(1, Math.ceil(path.length().meters() / spacing));
      Vector2 from = mirror.apply(path.start());
      for (int i = 1; i <= segments; i++) {
        Vector2 to = mirror.apply(path.pointAt(path.length().times((double) i / segments)));
        if (bold) {
          field.stroke(canvas, from, to, Theme.ACCENT);
        } else {
          field.line(canvas, from, to, Theme.ACCENT);
        }
        from = to;
      }
      field.dot(canvas, from, bold ? 3 : 2, Theme.ACCENT);
    }
    routine.start().ifPresent(start -> field.drawRobot(canvas, mirror.apply(start)));
    if (routine.start().isEmpty() && routine.paths().isEmpty()) {
      canvas.plate(FIELD.inset(24, 68), Style.QUIET, "no preview");
    }
  }

  private void drawStatus(Canvas canvas) {
    Routine routine = autos.selected().orElse(null);
    Optional<RoutineResult> result =
        autos.lastResult().filter(last -> routine != null && last.name().equals(routine.name()));
    if (!robot.readiness().isReady()) {
      status(canvas, Theme.WARNING, "wait: " + robot.readiness().waitingFor());
    } else if (routine == null) {
      status(canvas, Theme.WARNING, "nothing chosen");
    } else if (page() != chosenPage()) {
      status(canvas, Theme.ACCENT, routine.name());
    } else if (result.isPresent()) {
      RoutineResult last = result.get();
      String how =
          last.succeeded()
              ? "done"
              : last.ending() == RoutineResult.Ending.FINISHED
                  ? "problems"
                  : last.ending().name().toLowerCase(Locale.ROOT);
      status(
          canvas,
          last.succeeded() ? Theme.ACCENT : Theme.WARNING,
          how + ", " + Text.figures(last.time().seconds()) + " s");
    } else {
      status(
          canvas,
          Theme.MUTED,
          Text.figures(routine.info().period().seconds())
              + " s"
              + (autos.mirror() == Mirror.NONE ? "" : ", mirrored"));
    }
  }

  private void drawAlliance(Canvas canvas, Alliance alliance, Box box) {
    Style other = autos.isLocked() ? Style.DISABLED : new Style(Theme.PANEL, Theme.of(alliance));
    Style style = alliance == autos.alliance() ? new Style(Theme.of(alliance), Theme.TEXT) : other;
    canvas.button(box, style, alliance.name(), () -> autos.select(alliance));
  }

  private void choose(Routine routine) {
    // It may have been removed since it was drawn.
    if (autos.all().contains(routine)) {
      autos.select(routine.name());
    }
  }

  private void turnBy(int pages) {
    browsedPage = Math.floorMod(page() + pages, pages());
    browsingUntil = robot.devices().inputs().timeMicros() + BROWSING_MICROS;
  }

  private boolean isBrowsing() {
    return !autos.isLocked() && robot.devices().inputs().timeMicros() < browsingUntil;
  }

  private int page() {
    return isBrowsing() ? Math.min(browsedPage, pages() - 1) : chosenPage();
  }

  private int chosenPage() {
    return autos.selected().map(autos.all()::indexOf).orElse(0) / perPage();
  }

  private int pages() {
    return Math.max(1, (autos.all().size() + perPage() - 1) / perPage());
  }

  /** One more fits where there is neither a pager nor the lock's banner. */
  private int perPage() {
    return autos.all().size() == PER_PAGE + 1 && !autos.isLocked() ? PER_PAGE + 1 : PER_PAGE;
  }

  private static void status(Canvas canvas, int color, String text) {
    canvas.centered(STATUS, TextSize.SMALL, new Style(Theme.BACKGROUND, color), text);
  }
}
