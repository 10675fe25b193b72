package org.lib5839.dashboard.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lib5839.core.io.Request;
import org.lib5839.core.io.Request.DrawLine;
import org.lib5839.core.io.Request.DrawText;
import org.lib5839.core.io.Request.FillRectangle;
import org.lib5839.core.io.Request.TextSize;

class ScreenCopyTest {
  private final ScreenCopy screen = new ScreenCopy();

  @Test
  void keepsOnlyWhatStillShows() {
    Request background = new FillRectangle(0, 0, 480, 240, 1);
    Request pokingOut = new DrawLine(10, 10, 40, 10, 2);
    screen.draw(List.of(new DrawLine(-5, 0, 900, 9, 2), background, pokingOut));
    for (int count = 100; count < 1000; count++) {
      screen.draw(List.of(counter(count)));
    }

    assertThat(screen.requests()).containsExactly(background, pokingOut, counter(999));
  }

  @Test
  void asksForARedrawRatherThanGrow() {
    List<Request> scribble =
        IntStream.range(0, 5000)
            .<Request>mapToObj(color -> new DrawLine(0, 0, 9, 9, color))
            .toList();

    assertThat(screen.draw(scribble)).isFalse();
    assertThat(screen.requests()).isEmpty();
  }

  private static Request counter(int count) {
    return new DrawText(10, 10, TextSize.MEDIUM, 3, 1, Integer.toString(count));
  }
}
