package org.lib5839.system.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.seconds;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lib5839.cli.sim.SimulatedRobot;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Request;
import org.lib5839.robot.Robot;
import org.lib5839.robot.screen.ScreenImage;

/** A simulated robot's screen, as a person sees and touches it. */
final class Brain implements AutoCloseable {
  // The controls that have no word on them.
  static final int[] NEXT_ROUTINES = {270, 214};
  static final int[] PREVIOUS_ROUTINES = {100, 214};
  static final int[] NEXT_LOOP = {455, 25};
  static final int[] PREVIOUS_LOOP = {90, 25};
  static final int[] FIRST_GAIN_UP = {240, 72};
  static final int[] FIRST_GAIN_DOWN = {90, 72};
  static final int[] THIRD_GAIN_UP = {240, 166};
  static final int[] THIRD_GAIN_DOWN = {90, 166};
  static final int[] ALERTS_TAB = {30, 210};
  static final int[] NEXT_ALERTS = {350, 214};

  final SimulatedRobot sim;
  final Robot robot;
  private final ScreenImage image = new ScreenImage();
  private long bytes;

  Brain() {
    this(robot -> {});
  }

  Brain(Consumer<Robot> extra) {
    this(Simulation.of(() -> new DemoRobot(extra)));
  }

  Brain(Simulation simulation) {
    sim = simulation.placeAt(DemoRobot.START).start();
    robot = sim.robot();
    pass(0.6);
  }

  /** Returns the simulation of a robot that keeps its files in a folder. */
  static Simulation savingIn(Path folder) {
    return Simulation.of(DemoRobot::new).loop(loop -> loop.folder(folder));
  }

  static Optional<Request.DrawText> find(List<Request> picture, String word) {
    return texts(picture).filter(text -> text.text().equals(word)).findFirst();
  }

  static boolean isSame(ScreenImage one, ScreenImage other) {
    return IntStream.range(0, 480 * 240)
        .allMatch(i -> one.pixel(i % 480, i / 480) == other.pixel(i % 480, i / 480));
  }

  /** Checks that a screen shows just what the program means it to. */
  void assertIsThePicture(ScreenImage screen) {
    assertThat(isSame(screen, new ScreenImage().draw(robot.screens().picture()))).isTrue();
  }

  void pass(double time) {
    sim.runFor(seconds(time));
  }

  void setMode(Mode mode) {
    sim.setMode(mode);
    pass(0.5);
  }

  void tap(int... at) {
    sim.simulator().touchScreen().tap(at[0], at[1]);
    pass(0.5);
  }

  void tap(String word) {
    Request.DrawText text =
        find(robot.screens().picture(), word)
            .orElseThrow(() -> new AssertionError("no '" + word + "' among " + words()));
    tap(text.x() + 4, text.y() + 8);
  }

  List<String> words() {
    return texts(robot.screens().picture()).map(text -> text.text().strip()).toList();
  }

  /** Returns what has been sent since the last call, and draws it. */
  List<Request> takeSent() {
    List<Request> sent = sim.takeRequests();
    image.draw(sent);
    sent.forEach(Brain::assertFitsTheBrain);
    bytes +=
        sent.stream()
            .mapToInt(r -> 13 + (r instanceof Request.DrawText t ? t.text().length() : 0))
            .sum();
    return sent;
  }

  long bytesSent() {
    takeSent();
    return bytes;
  }

  /** Returns the screen as built up from every change that was sent. */
  ScreenImage image() {
    takeSent();
    return image;
  }

  boolean isMoving() {
    return Port.all().stream()
        .map(sim.outputs()::motorMode)
        .anyMatch(mode -> mode == MotorMode.VOLTAGE || mode == MotorMode.VELOCITY);
  }

  /** Also checks that the changes have added up to the whole picture. */
  @Override
  public void close() {
    sim.close();
    assertIsThePicture(image());
  }

  private static void assertFitsTheBrain(Request request) {
    if (request instanceof Request.DrawText text) {
      int width = text.size() == Request.TextSize.SMALL ? 8 : 10;
      assertThat(text.text()).matches("[ -~]+");
      assertThat(text.x() + width * text.text().length()).isBetween(0, 480);
      assertThat(text.y()).isBetween(0, 240 - 2 * width);
    }
  }

  private static Stream<Request.DrawText> texts(List<Request> picture) {
    return picture.stream()
        .filter(Request.DrawText.class::isInstance)
        .map(Request.DrawText.class::cast);
  }
}
