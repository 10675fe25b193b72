package org.lib5839.robot.log;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.tuning.DisplayUnit;

/** Splits an entry's values into columns of text, in the units that people use or in SI. */
final class Columns {
  private static final MathContext SHOWN_DIGITS = new MathContext(7);

  /** One part of a value, such as a pose's x. */
  record Column(String part, String unit, Function<Object, String> text) {
    String heading(LogEntry entry) {
      return entry.name()
          + (part.isEmpty() ? "" : "/" + part)
          + (unit.isEmpty() ? "" : " (" + unit + ")");
    }
  }

  private final boolean si;
  private final Map<LogEntry, List<Column>> known = new HashMap<>();

  Columns(boolean si) {
    this.si = si;
  }

  static String seconds(long micros) {
    return BigDecimal.valueOf(micros, 6).toPlainString().replaceFirst("0{1,3}$", "");
  }

  List<Column> of(LogEntry entry) {
    return known.computeIfAbsent(entry, this::split);
  }

  private List<Column> split(LogEntry entry) {
    return switch (entry.type()) {
      case NUMBER -> List.of(number("", entry.unit(), value -> (Double) value));
      case INTEGER, FLAG, TEXT -> List.of(new Column("", "", Object::toString));
      case POSE -> pose();
      case POINT -> point();
      case POINTS -> List.of(list(point()));
      case VELOCITY ->
          List.of(
              number("forward", "m/s", value -> ((ChassisVelocity) value).vx()),
              number("left", "m/s", value -> ((ChassisVelocity) value).vy()),
              number("turn", "rad/s", value -> ((ChassisVelocity) value).omega()));
      case NUMBERS -> List.of(list(List.of(number("", "", value -> (Double) value))));
      case POSES -> List.of(list(pose()));
    };
  }

  private List<Column> point() {
    return List.of(
        number("x", "m", value -> ((Vector2) value).x()),
        number("y", "m", value -> ((Vector2) value).y()));
  }

  private List<Column> pose() {
    return List.of(
        number("x", "m", value -> ((Pose) value).x()),
        number("y", "m", value -> ((Pose) value).y()),
        number("heading", LogEntry.HEADING, value -> ((Pose) value).heading().radians()));
  }

  private static Column list(List<Column> parts) {
    Function<Object, String> item =
        value -> parts.stream().map(p -> p.text().apply(value)).collect(Collectors.joining(" "));
    return new Column(
        "",
        "",
        all -> ((List<?>) all).stream().map(item).collect(Collectors.joining(" | ", "[", "]")));
  }

  private Column number(String part, String unit, ToDoubleFunction<Object> value) {
    if (unit.equals(LogEntry.HEADING)) {
      return si
          ? number(part, "rad", value)
          : new Column(
              part,
              "deg",
              v -> digits(Rotation.ofRadians(value.applyAsDouble(v)).compassDegrees()));
    }
    DisplayUnit shown = si ? DisplayUnit.NONE : DisplayUnit.ofSiSymbol(unit);
    return new Column(
        part,
        shown == DisplayUnit.NONE ? unit : shown.symbol(),
        v -> digits(shown.fromSi(value.applyAsDouble(v))));
  }

  private String digits(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : Double.toString(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    return (si ? exact : exact.round(SHOWN_DIGITS)).stripTrailingZeros().toPlainString();
  }
}
