package org.lib5839.dashboard.panel;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.lib5839.core.Require;
import org.lib5839.dashboard.internal.Json;

/** Builds formulas as the page reads them: an array of an operator and its operands. */
final class Formula {
  private Formula() {}

  static JsonNode of(String operator, JsonNode... operands) {
    return Json.array().add(operator).addAll(List.of(operands));
  }

  static JsonNode logged(String operator, String name) {
    if (!name.startsWith("/")) {
      throw new IllegalArgumentException(
          "a panel shows '"
              + name
              + "'; give the whole name as the Plots tab lists it, such as /Values/"
              + name);
    }
    return of(operator, Json.exact(name));
  }

  static JsonNode constant(double value) {
    return Json.exact(Require.finite("a number in a panel", value));
  }
}
