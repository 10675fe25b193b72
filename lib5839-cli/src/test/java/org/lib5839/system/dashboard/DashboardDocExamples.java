package org.lib5839.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lib5839.core.io.Message;
import org.lib5839.dashboard.DashboardBuilder;
import org.lib5839.dashboard.panel.LiveNumber;
import org.lib5839.dashboard.panel.Panel;
import org.lib5839.dashboard.panel.Shape;
import org.lib5839.robot.log.RobotLog;

/** The code in docs/dashboard.md and docs/rest-api.md. */
class DashboardDocExamples {
  @Test
  void panelAndRoutes(@TempDir Path folder) throws Exception {
    try (Served served = new Served(folder, new BrowserRobot(), DashboardDocExamples::extend)) {
      JsonNode bar = served.get("panels").get(1).path("shapes").get(1);
      assertThat(bar.path("scaleX").toString())
          .isEqualTo("[\"number\",\"/Inputs/Brain/battery_charge\"]");
      assertThat(served.get("team/pose")).hasSize(3).allMatch(JsonNode::isNumber);
      served.change("POST", "team/target", "red ring");
      served.settle();
    }
    assertThat(RobotLog.open(folder.resolve("logs/log-00001.wpilog")).series("/Inputs/Messages"))
        .extracting(RobotLog.Sample::value)
        .contains("camera/target\nred ring");
  }

  private static void extend(DashboardBuilder dashboard) {
    LiveNumber charge = LiveNumber.of("/Inputs/Brain/battery_charge");
    Panel panel =
        Panel.of("Battery", 220, 70)
            .with(
                Shape.text(10, 20, "{}% left", charge.times(100).format(0)),
                Shape.rectangle(10, 40, 200, 20)
                    .widthScaledBy(charge)
                    .colorWhen(charge.below(0.3), 0xF4606C));
    dashboard.panel(panel);

    dashboard.get("pose", request -> request.value("/Robot/Pose"));
    dashboard.post(
        "target",
        request -> {
          request.post(new Message("camera/target", request.body()));
          return Map.of("queued", true);
        });
  }
}
