package org.lib5839.dashboard.panel;

import com.fasterxml.jackson.databind.JsonNode;
import org.lib5839.dashboard.internal.Json;

/** Something that the page finds true or false. A comparison with an unknown number is false. */
public final class LiveCondition {
  final JsonNode formula;

  LiveCondition(JsonNode formula) {
    this.formula = formula;
  }

  /** Returns whether a logged flag is set, such as {@code "/Values/flywheel/atSpeed"}. */
  public static LiveCondition of(String name) {
    return LiveNumber.of(name).above(0);
  }

  /** Returns whether both hold. */
  public LiveCondition and(LiveCondition other) {
    return new LiveCondition(Formula.of("and", formula, other.formula));
  }

  /** Returns whether either holds. */
  public LiveCondition or(LiveCondition other) {
    return new LiveCondition(Formula.of("or", formula, other.formula));
  }

  /** Returns the opposite. */
  public LiveCondition not() {
    return new LiveCondition(Formula.of("not", formula));
  }

  /** Returns one number while it holds, and another while it does not. */
  public LiveNumber choose(LiveNumber ifTrue, LiveNumber ifFalse) {
    return new LiveNumber(Formula.of("if", formula, ifTrue.formula, ifFalse.formula));
  }

  /** Returns one text while it holds, and another while it does not. */
  public LiveText choose(String ifTrue, String ifFalse) {
    return new LiveText(Formula.of("if", formula, Json.exact(ifTrue), Json.exact(ifFalse)));
  }
}
