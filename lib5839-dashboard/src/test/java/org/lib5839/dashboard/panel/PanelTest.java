package org.lib5839.dashboard.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.lib5839.dashboard.internal.Json;

class PanelTest {
  private final LiveNumber speed = LiveNumber.of("/Values/speed");

  @Test
  void isSentAsData() {
    Shape bar =
        Shape.rectangle(1, 2, 3, 4)
            .widthScaledBy(speed.dividedBy(2))
            .colorWhen(speed.above(5).not(), 7);

    var shape = Json.parse(Panel.of("</script>", 10, 20).with(bar).toJson()).path("shapes").get(0);

    assertThat(shape.path("scaleX").toString().replace('"', '\''))
        .isEqualTo("['/',['number','/Values/speed'],2.0]");
    assertThat(shape.path("color").toString().replace('"', '\''))
        .startsWith("['if',['not',['<',5.0,['number','/Values/speed']]],7.0,");
  }

  @Test
  void aChangeLeavesTheOriginalAsItWas() {
    Shape dot = Shape.circle(0, 0, 1);
    String before = Panel.of("dot", 1, 1).with(dot).toJson();

    assertThat(Panel.of("dot", 1, 1).with(dot.movedBy(speed, speed)).toJson()).isNotEqualTo(before);
    assertThat(Panel.of("dot", 1, 1).with(dot).toJson()).isEqualTo(before);
  }

  @Test
  void namesMistakes() {
    assertThatThrownBy(() -> LiveNumber.of("speed")).hasMessageContaining("/Values/speed");
    assertThatThrownBy(() -> Shape.text(0, 0, "{} of {}", speed.format(0)))
        .hasMessageContaining("2 of {} for 1");
    assertThatThrownBy(() -> Shape.circle(Double.NaN, 0, 1)).hasMessageContaining("finite");
    assertThatThrownBy(() -> Shape.circle(0, 0, 1).color(0xFF00FF00))
        .hasMessageContaining("0xRRGGBB");
    assertThatThrownBy(() -> Panel.of("flat", 10, 0))
        .hasMessageContaining("height of panel 'flat'");
  }
}
