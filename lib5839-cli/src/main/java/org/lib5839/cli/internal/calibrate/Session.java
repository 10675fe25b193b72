package org.lib5839.cli.internal.calibrate;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.lib5839.core.tuning.TuningFile;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.Time;
import org.lib5839.robot.LoopBuilder;
import org.lib5839.robot.RobotLoop;
import org.lib5839.robot.RobotProgram;
import org.lib5839.robot.calibration.Calibration;
import org.lib5839.robot.calibration.CalibrationResult;
import org.lib5839.robot.calibration.ClearArea;
import org.lib5839.robot.calibration.Guide;
import org.lib5839.robot.calibration.Prompt;

/** One calibration's loop, which ends with it, on any backend. */
final class Session implements Guide {
  /** What to run. */
  record Plan(Calibration.Scope scope, Length length) {
    static final Plan USUAL = new Plan(Calibration.Scope.EVERYTHING, ClearArea.USUAL_LENGTH);
  }

  private final List<Guide> guides = new CopyOnWriteArrayList<>();
  private final RobotLoop loop;
  private volatile CalibrationResult result =
      new CalibrationResult(
          List.of(), List.of(), Optional.of("it ended before it began"), Time.ZERO);

  Session(RobotProgram team, Plan plan, Guide guide, Consumer<LoopBuilder> setUp) {
    guides.add(guide);
    LoopBuilder builder = new Calibration(team, this, plan.scope(), plan.length()).loop();
    setUp.accept(builder);
    loop = builder.build();
  }

  RobotLoop loop() {
    return loop;
  }

  void addGuide(Guide guide) {
    guides.add(guide);
  }

  CalibrationResult result() {
    return result;
  }

  /** Returns a tuning file with the accepted values written into it, once the loop has ended. */
  TuningFile saveInto(TuningFile base) {
    return loop.robot().tunables().saveInto(base);
  }

  @Override
  public void ask(Prompt prompt) {
    guides.forEach(guide -> guide.ask(prompt));
  }

  @Override
  public void tell(String news) {
    guides.forEach(guide -> guide.tell(news));
  }

  @Override
  public void finished(CalibrationResult found) {
    result = found;
    loop.stop();
  }
}
