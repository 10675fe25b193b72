package org.lib5839.robot;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.lib5839.core.io.Message;
import org.lib5839.core.io.Mode;
import org.lib5839.core.tuning.TunableNumber;
import org.lib5839.core.tuning.TunedLoop;

/** Hands each message to the part of the loop, or the team's handler, that it is for. */
final class MessageRouter {
  private static final String REFUSED_ALERT = "message/refused";

  private final Robot robot;
  private final Map<String, Consumer<String>> handlers = new HashMap<>();

  MessageRouter(Robot robot) {
    this.robot = robot;
  }

  void subscribe(String topic, Consumer<String> handler) {
    handlers.merge(topic, handler, Consumer::andThen);
  }

  void route(Message message) {
    try {
      if (command(message.topic(), message.text())) {
        robot.alerts().clear(REFUSED_ALERT);
      } else {
        notice(message);
      }
    } catch (IllegalArgumentException e) {
      robot.alerts().raise(REFUSED_ALERT, String.valueOf(e.getMessage()));
    }
    handlers.getOrDefault(message.topic(), text -> {}).accept(message.text());
  }

  /** Returns whether it was something that a person asked for. */
  private boolean command(String topic, String text) {
    switch (topic) {
      case Topics.SELECT_ROUTINE -> unlocked(robot.autos().select(text));
      case Topics.SELECT_ALLIANCE -> unlocked(robot.autos().select(Alliance.valueOf(text)));
      case Topics.PRACTICE ->
          require(robot.practice(Mode.valueOf(text)), "the mode is the field's, or disabled");
      case Topics.SAVE_TUNING -> robot.saveTuning();
      case Topics.TEST_LOOP ->
          require(robot.testLoop(loop(text)).isPresent(), "a test move needs driver control");
      default -> {
        if (!topic.startsWith(Topics.TUNE)) {
          return false;
        }
        tune(robot.tunables().number(topic.substring(Topics.TUNE.length())), text);
      }
    }
    return true;
  }

  private void notice(Message message) {
    String topic = message.topic();
    if (topic.equals(Topics.SLOW_TICK)) {
      robot.lifecycle().overruns().slowTick(Double.parseDouble(message.text()));
    } else if (topic.equals(Topics.STAND_AT_START)) {
      standAtStart();
    } else if (topic.equals(Topics.CALIBRATE_IMUS)) {
      robot.readiness().distrustImus();
    } else if (topic.startsWith(Topics.RAISE) && message.text().isEmpty()) {
      robot.alerts().clear(topic.substring(Topics.RAISE.length()));
    } else if (topic.startsWith(Topics.RAISE)) {
      robot.alerts().raise(topic.substring(Topics.RAISE.length()), message.text());
    } else {
      Storage.fileOf(message).ifPresent(file -> robot.files().receive(file, message));
    }
  }

  private void standAtStart() {
    if (robot.mode() == Mode.DISABLED) {
      robot.drive().setMirror(robot.autos().mirror());
      robot
          .autos()
          .selected()
          .flatMap(routine -> routine.info().start())
          .ifPresent(robot.drive()::startAt);
    }
  }

  private static void tune(TunableNumber number, String text) {
    if (text.isEmpty()) {
      number.reset();
    } else {
      number.set(Double.parseDouble(text));
    }
  }

  private TunedLoop loop(String name) {
    return robot.tunables().loops().stream()
        .filter(loop -> loop.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no loop named '" + name + "'"));
  }

  private static void unlocked(boolean done) {
    require(done, "the selection is locked until the match or the routine ends");
  }

  private static void require(boolean done, String otherwise) {
    if (!done) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
