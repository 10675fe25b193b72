package org.lib5839.robot.screen;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.io.Request;
import org.lib5839.core.units.Time;
import org.lib5839.robot.Robot;
import org.lib5839.robot.Subsystem;

/**
 * The Brain's touch screens, which the loop gives every program. They see only the robot's inputs
 * and draw only through its requests, so they replay like the rest of it.
 */
public final class BrainScreens {
  /** The pages, in the order of their tabs. */
  public enum Page {
    /** Chooses the alliance and the routine. */
    SELECTOR,
    /** Tunes a feedback loop. */
    TUNER,
    /** Shows the pose and the pods. */
    ODOMETRY,
    /** Lists the alerts. It opens by itself when the team's code throws. */
    ALERTS
  }

  private static final long LOOK_MICROS = 100_000;

  /** A little under what a smart port, the slower link, has room for. */
  private static final double BYTES_PER_SECOND = 12_000;

  private final Robot robot;
  private final Inputs inputs;
  private final Finger finger;
  private final TestMove test;
  private final Trail trail;
  private final Canvas canvas = new Canvas();
  private final Layer tabs = new Layer();
  private final Repaint repaint = new Repaint();
  private final AlertsView alertsView;
  private final Map<Page, View> views = new EnumMap<>(Page.class);
  private Page page = Page.SELECTOR;
  private volatile List<Request> picture = List.of();
  private @Nullable Box held;

  private Mode mode = Mode.DISABLED;
  private long shownStamp;
  private double shownEpoch = Double.NaN;
  private long nextLookMicros = Long.MIN_VALUE;
  private long linkFreeMicros = Long.MIN_VALUE;
  private boolean stale = true;
  private boolean hidden;
  private boolean crashed;

  /** Adds the screens to a robot. The loop does this; a program uses {@code robot.screens()}. */
  public BrainScreens(Robot robot) {
    this.robot = robot;
    inputs = robot.devices().inputs();
    finger = new Finger(inputs);
    test = new TestMove(robot);
    alertsView = new AlertsView(robot.alerts());
    views.put(Page.SELECTOR, new SelectorView(robot));
    views.put(Page.TUNER, new TunerView(robot, test));
    OdometryView odometry = new OdometryView(robot, () -> show(Page.ALERTS));
    trail = odometry.trail();
    views.put(Page.ODOMETRY, odometry);
    views.put(Page.ALERTS, alertsView);
    // In this order, a touch stops a test move before that can begin on the same tick.
    robot.add(new Ticker());
    robot.add(test);
  }

  /** Turns to a page, and takes the screen back after {@link #hide}. */
  public void show(Page wanted) {
    if (wanted != page || hidden) {
      page = wanted;
      hidden = false;
      stale = true;
      alertsView.rewind();
    }
  }

  /** Leaves the screen and its touches to the team's own drawing, until {@link #show}. */
  public void hide() {
    test.stop();
    hidden = true;
    canvas.clear();
    repaint.forget();
    picture = List.of();
  }

  /** Returns the page that is showing, or was when the screens were hidden. */
  public Page page() {
    return page;
  }

  /**
   * Returns the requests that draw the present picture from nothing, as a mirror of the screen
   * needs when it joins. Any thread may call it. It is the same list until the picture changes.
   */
  public List<Request> picture() {
    return picture;
  }

  private void takeTouch(Time dt) {
    finger.update(dt);
    if (finger.wasPressed()) {
      held = null;
      stale = true;
      if (test.isActive()) {
        test.stop();
        return;
      }
      Canvas.Target target = canvas.targetAt(finger.x(), finger.y());
      if (target != null) {
        held = target.repeats() ? target.box() : null;
        target.action().run();
      }
    } else if (!finger.isDown()) {
      held = null;
    } else if (finger.wasRepeated()) {
      Canvas.Target target = canvas.targetAt(finger.x(), finger.y());
      if (target != null && target.box().equals(held)) {
        target.action().run();
      }
    }
  }

  /** Notes what has changed, which need be no more often than an eye can follow. */
  private void look() {
    if (inputs.mode() == Mode.AUTONOMOUS && mode != Mode.AUTONOMOUS) {
      trail.clear();
    }
    mode = inputs.mode();
    trail.extendTo(robot.localizer().pose().position());
    boolean wasCrashed = crashed;
    crashed = robot.alerts().isRaised(AlertsView.CRASH);
    if (crashed && !wasCrashed && !hidden) {
      test.stop();
      show(Page.ALERTS);
    }
    stale |= stamp() != shownStamp;
  }

  private void draw(long now, double epoch) {
    canvas.clear();
    canvas.fill(Box.SCREEN, Theme.BACKGROUND);
    tabs.drawOn(
        canvas,
        List.of(page, Tabs.stamp(robot.alerts())),
        layer -> Tabs.draw(layer, page, robot.alerts(), this::show));
    view().draw(canvas);
    List<Request> next = canvas.shapes();
    if (epoch != shownEpoch) {
      repaint.forget();
    }
    List<Request> requests = repaint.to(next);
    requests.forEach(robot.devices().outputs()::add);
    // The next picture waits until this one has crossed the link, so that no backlog can build.
    linkFreeMicros = now + Math.round(1e6 * Repaint.bytes(requests) / BYTES_PER_SECOND);
    picture = requests.isEmpty() ? picture : next;
    shownStamp = stamp();

    shownEpoch = epoch;
    stale = false;
  }

  private long stamp() {
    return View.mix(view().stamp(), Tabs.stamp(robot.alerts()));
  }

  private View view() {
    return Objects.requireNonNull(views.get(page));
  }

  private final class Ticker implements Subsystem {
    @Override
    public String name() {
      return "screen";
    }

    @Override
    public void sense(Time dt) {
      takeTouch(dt);
    }

    @Override
    public void act(Time dt) {
      long now = inputs.timeMicros();
      if (now >= nextLookMicros) {
        nextLookMicros = now + LOOK_MICROS;
        look();
      }
      double reported = inputs.get(Port.BRAIN, Reading.SCREEN_EPOCH);
      double epoch = Double.isNaN(reported) ? 0 : reported;
      if ((stale || epoch != shownEpoch)
          && !hidden
          && now >= linkFreeMicros
          && inputs.get(Port.BRAIN, Reading.LINK_UP) != 0) {
        draw(now, epoch);
      }
    }
  }
}
