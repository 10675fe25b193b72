package org.lib5839.dashboard.panel;

import com.fasterxml.jackson.databind.JsonNode;
import org.lib5839.dashboard.internal.Json;

/** Text that the page takes from logged values. It is only ever drawn as text. */
public final class LiveText {
  final JsonNode formula;

  LiveText(JsonNode formula) {
    this.formula = formula;
  }

  /** Returns a logged string or enum, such as {@code "/Robot/Routine"}. */
  public static LiveText of(String name) {
    return new LiveText(Formula.logged("text", name));
  }

  /** Returns whether it is exactly this. */
  public LiveCondition is(String text) {
    return new LiveCondition(Formula.of("=", formula, Json.exact(text)));
  }
}
