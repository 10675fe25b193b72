package org.lib5839.robot.calibration;

import static org.lib5839.core.units.Units.inches;

import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.geometry.Twist;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Length;
import org.lib5839.robot.calibration.Prompt.Task;

/**
 * Has the person move the robot by hand. Nothing is powered before it is known which way it turns,
 * and only a person can say which way is forward.
 */
final class SetUpCheck {
  private static final Length PUSH = inches(24);
  private static final Length SLIDE = inches(8);
  private static final int ATTEMPTS = 3;

  private final Rig rig;
  private final Layout layout;
  private final Dialog dialog;
  private @Nullable Sample total;

  SetUpCheck(Rig rig, Layout layout, Dialog dialog) {
    this.rig = rig;
    this.layout = layout;
    this.dialog = dialog;
  }

  HandMoves run() {
    rig.coast();
    steer(wheel -> 0);
    Sample push =
        move(
            new Prompt(
                Task.PUSH_FORWARD,
                PUSH,
                "Push the robot straight forward by hand, about 24 in (one tile), on its wheels."),
            sample -> HandMoves.size(layout, sample, new Twist(1, 0, 0)) / PUSH.si(),
            0.7,
            1.4,
            "its motors did not count about 24 in; check the cartridge, the gears and the wheel diameter in the description");
    Optional<Sample> slide = Optional.empty();
    if (layout.isHolonomic() || layout.hasSidewaysPod()) {
      // Front and back modules point opposite ways, so that their motors can be told apart.
      steer(wheel -> Math.copySign(Math.PI / 2, wheel.x()));
      slide =
          Optional.of(
              move(
                  new Prompt(
                      Task.SLIDE_LEFT,
                      SLIDE,
                      "Slide it about 8 in to its own left, without turning it."),
                  sample -> HandMoves.slideSize(layout, sample) / SLIDE.si(),
                  0.5,
                  Double.POSITIVE_INFINITY,
                  "nothing counted the slide; check that "
                      + sidewaysSensor()
                      + " touches the floor"));
    }
    steer(wheel -> Math.atan(-wheel.x() / wheel.y()));
    Sample turn =
        move(
            Prompt.of(
                Task.TURN_LEFT,
                "Turn it on the spot, about a quarter turn to its left (anticlockwise from above)."),
            sample ->
                (layout.imus().isEmpty()
                        ? HandMoves.size(layout, sample, new Twist(0, 0, 1))
                        : sample.imu(0))
                    / (Math.PI / 2),
            0.5,
            2,
            (layout.imus().isEmpty() ? "the motors" : Words.of(layout.imus().get(0)))
                + " did not count a quarter turn anticlockwise; check the mounting");
    steer(wheel -> 0);
    return new HandMoves(push, slide, turn);
  }

  /** Asks until the move so far is between two multiples of what was asked for. */
  private Sample move(
      Prompt prompt, ToDoubleFunction<Sample> share, double least, double most, String otherwise) {
    total = null;
    String text = prompt.text() + " Then press Enter.";
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      dialog.ask(
          attempt == 0
              ? new Prompt(prompt.task(), prompt.distance(), text)
              : Prompt.of(Task.CORRECT, text),
          this::tick);
      Sample sum = Objects.requireNonNull(total);
      double done = share.applyAsDouble(sum);
      if (done >= least && done <= most) {
        return sum;
      }
      text =
          Words.format(
              "The robot counted %.0f%% of that. If the move was not as asked, correct it now. Then press Enter.",
              100 * done);
    }
    throw new Doubt("%s", otherwise);
  }

  private Sample tick() {
    Sample sample = rig.tick();
    total = total == null ? sample : total.plus(sample);
    return sample;
  }

  private void steer(ToDoubleFunction<Vector2> angleAt) {
    for (int i = 0; i < rig.modules().specs().size(); i++) {
      rig.modules().steerTo(i, angleAt.applyAsDouble(layout.wheels().get(i).position()));
    }
    rig.modules().awaitInLine(rig::tick);
  }

  private String sidewaysSensor() {
    return layout.pods().stream()
        .filter(pod -> !layout.isHolonomic())
        .max(Comparator.comparingDouble(pod -> Math.abs(pod.direction().sin())))
        .map(Words::of)
        .orElse("each wheel");
  }
}
