package org.lib5839.robot.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.SteeringSpec;

/**
 * Finds reversed and swapped steering motors and sensors. The person swivels the modules in order,
 * so when a device moves gives its place, and which way gives its sign.
 */
final class SteeringCheck {
  private static final double NOTICED = Math.toRadians(35);
  private static final double MOST = Math.toRadians(160);

  private final Rig rig;
  private final List<String> places;
  private final List<Watch> motors = new ArrayList<>();
  private final List<Watch> sensors = new ArrayList<>();
  private int ticks;

  private final class Watch {
    private final DeviceSpec device;
    private final int module;
    private final DoubleSupplier angle;
    private final double start;
    private int noticedAt = Integer.MAX_VALUE;

    Watch(DeviceSpec device, int module, DoubleSupplier angle) {
      this.device = device;
      this.module = module;
      this.angle = angle;
      start = angle.getAsDouble();
    }

    double turned() {
      return angle.getAsDouble() - start;
    }

    void look() {
      noticedAt = Math.abs(turned()) > NOTICED ? Math.min(noticedAt, ticks) : noticedAt;
    }
  }

  SteeringCheck(Rig rig, Layout layout) {
    this.rig = rig;
    places = layout.wheels().stream().map(wheel -> "the " + wheel.name() + " module").toList();
    Modules modules = rig.modules();
    for (int i = 0; i < modules.specs().size(); i++) {
      int module = i;
      SteeringSpec spec = modules.specs().get(i);
      motors.add(new Watch(spec.motor(), i, () -> modules.turnByMotor(module)));
      spec.sensor()
          .ifPresent(it -> sensors.add(new Watch(it, module, () -> modules.turnBySensor(module))));
    }
  }

  void run(Dialog dialog, Faults faults) {
    rig.modules().coast();
    dialog.ask(
        Prompt.of(
            Prompt.Task.SWIVEL_MODULES,
            "Swivel each module by hand a quarter turn anticlockwise from above, one at a time: "
                + String.join(", then ", places)
                + ". Then take your hands off them, for they will steer, and press Enter."),
        this::tick);
    judge(motors, faults);
    judge(sensors, faults);
  }

  private Sample tick() {
    Sample sample = rig.tick();
    ticks++;
    motors.forEach(Watch::look);
    sensors.forEach(Watch::look);
    return sample;
  }

  private void judge(List<Watch> watches, Faults faults) {
    List<Watch> odd =
        watches.stream()
            .filter(watch -> Math.abs(watch.turned()) < NOTICED || Math.abs(watch.turned()) > MOST)
            .toList();
    for (Watch watch : odd) {
      faults.block(
          Words.format(
              "%s counted %.0f deg for a quarter turn; check its port and the steering gears",
              Words.of(watch.device), Math.toDegrees(watch.turned())));
    }
    if (!odd.isEmpty()) {
      return;
    }
    List<Watch> inOrder =
        watches.stream().sorted(Comparator.comparingInt(watch -> watch.noticedAt)).toList();
    int[] described = watches.stream().mapToInt(watch -> watch.module).toArray();
    int[] found = watches.stream().mapToInt(watch -> described[inOrder.indexOf(watch)]).toArray();
    faults.misplaced(
        watches.stream().map(watch -> watch.device).toList(), described, found, places);
    for (int i = 0; i < found.length; i++) {
      if (found[i] == described[i] && watches.get(i).turned() < 0) {
        faults.reversedInCode(watches.get(i).device);
      }
    }
  }
}
