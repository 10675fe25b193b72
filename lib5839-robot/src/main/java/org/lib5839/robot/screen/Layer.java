package org.lib5839.robot.screen;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A part of a picture that seldom changes, and so is kept between pictures. */
final class Layer {
  private final Canvas kept = new Canvas();
  private @Nullable Object keptFor;

  /**
   * Adds it to a picture.
   *
   * @param state all that its look depends on; the painter is called only when that differs
   */
  void drawOn(Canvas canvas, Object state, Consumer<Canvas> painter) {
    if (!state.equals(keptFor)) {
      keptFor = state;
      kept.clear();
      painter.accept(kept);
    }
    canvas.paste(kept);
  }
}
