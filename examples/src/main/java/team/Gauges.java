package team;

import org.lib5839.dashboard.panel.LiveCondition;
import org.lib5839.dashboard.panel.LiveNumber;
import org.lib5839.dashboard.panel.LiveText;
import org.lib5839.dashboard.panel.Panel;
import org.lib5839.dashboard.panel.Shape;

/** The dashboard's panel of mechanisms. The Plots tab lists the names that it can use. */
final class Gauges {
  private static final int TRACK = 0x283243;
  private static final int DIM = 0x94A0B4;
  private static final int AMBER = 0xFBBF24;
  private static final int GREEN = 0x4ADE80;

  private Gauges() {}

  static Panel panel() {
    LiveNumber charge = LiveNumber.of("/Inputs/Brain/battery_charge");
    return Panel.of("Mechanisms", 560, 280)
        .with(flywheel())
        .with(lift())
        .with(lamp(50, "Wings open", LiveCondition.of("/Values/wings/open")))
        .with(lamp(90, "Catapult loaded", LiveCondition.of("/Values/catapult/loaded")))
        .with(lamp(130, "PTO on the drive", LiveText.of("/Values/pto/owner").is("DRIVE")))
        .with(lamp(170, "Intake turning", LiveNumber.of("/Values/intake/speed").abs().above(20)))
        .with(
            Shape.text(380, 218, "Battery {}%", charge.times(100).format(0)),
            Shape.rectangle(380, 236, 160, 12).color(TRACK),
            Shape.rectangle(380, 236, 160, 12)
                .widthScaledBy(charge)
                .color(GREEN)
                .colorWhen(charge.below(0.3), AMBER));
  }

  private static Shape[] flywheel() {
    LiveNumber speed = LiveNumber.of("/Values/flywheel/speed");
    LiveNumber target = LiveNumber.of("/Values/flywheel/target");
    LiveCondition atSpeed = LiveCondition.of("/Values/flywheel/atSpeed");
    return new Shape[] {
      Shape.circle(115, 120, 84).outlined(8).color(TRACK),
      Shape.line(115, 120, 115, 36).color(DIM).turnedBy(dial(target)),
      Shape.line(115, 120, 115, 50)
          .outlined(5)
          .color(AMBER)
          .colorWhen(atSpeed, GREEN)
          .turnedBy(dial(speed)),
      Shape.circle(115, 120, 7),
      Shape.text(115, 226, "{} rpm", speed.format(0)).textSize(18).centered(),
      Shape.text(115, 248, "Flywheel").color(DIM).centered()
    };
  }

  /** Returns a needle's angle, which is straight up at 1,500 rpm. */
  private static LiveNumber dial(LiveNumber rpm) {
    return rpm.clamp(0, 3000).dividedBy(3000).times(270).minus(135);
  }

  private static Shape[] lift() {
    LiveNumber raised = LiveNumber.of("/Values/lift/position");
    return new Shape[] {
      Shape.rectangle(268, 208, 44, -176).color(TRACK),
      Shape.rectangle(268, 208, 44, -176)
          .color(GREEN)
          .heightScaledBy(raised.dividedBy(24).clamp(0.02, 1)),
      Shape.text(290, 226, "{} in", raised.format(1)).textSize(18).centered(),
      Shape.text(290, 248, "Lift").color(DIM).centered()
    };
  }

  private static Shape[] lamp(int y, String label, LiveCondition lit) {
    return new Shape[] {
      Shape.circle(388, y, 8).color(TRACK).colorWhen(lit, GREEN), Shape.text(406, y, label)
    };
  }
}
