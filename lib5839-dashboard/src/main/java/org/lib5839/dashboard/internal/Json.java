package org.lib5839.dashboard.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.tuning.DisplayUnit;
import org.lib5839.robot.log.LogEntry;

/** Reads and writes the dashboard's JSON. Lengths are metres, and angles radians. */
public final class Json {
  private static final int DEEPEST = 64;
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final ObjectMapper MAPPER =
      new ObjectMapper(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
                  .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                  .build())
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private Json() {}

  /** Returns an empty object. */
  public static ObjectNode object() {
    return NODES.objectNode();
  }

  /** Returns an empty array. */
  public static ArrayNode array() {
    return NODES.arrayNode();
  }

  /** Returns an array of each item's JSON. */
  public static <T> ArrayNode array(Collection<T> items, Function<T, JsonNode> each) {
    ArrayNode array = array();
    items.forEach(item -> array.add(each.apply(item)));
    return array;
  }

  /** Parses text, or throws an {@link IllegalArgumentException}. */
  public static JsonNode parse(String text) {
    try {
      return MAPPER.readTree(text);
    } catch (JsonProcessingException e) {
      throw new IllegalArgumentException("this is not JSON: " + e.getOriginalMessage(), e);
    }
  }

  /** Returns the text of a node, record, list or map. */
  public static String write(Object value) {
    try {
      return MAPPER.writeValueAsString(value);
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(
          "cannot send a " + value.getClass().getName() + " as JSON", e);
    }
  }

  /** Returns a constant's name as it is sent, such as {@code "boosted mecanum"}. */
  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Returns a logged value, or a list of them, with every digit. No reading is null. */
  public static JsonNode exact(Object value) {
    return of(value, /* exact= */ true);
  }

  /** Returns a logged value to 7 digits, which is plenty to draw and half the size. */
  public static JsonNode brief(Object value) {
    return of(value, /* exact= */ false);
  }

  /** Returns the numbers of a pose, point or velocity, in the order of WPILib's structs. */
  public static Optional<List<Double>> parts(Object value) {
    if (value instanceof Pose pose) {
      return Optional.of(List.of(pose.x(), pose.y(), pose.heading().radians()));
    }
    if (value instanceof Vector2 point) {
      return Optional.of(List.of(point.x(), point.y()));
    }
    return value instanceof ChassisVelocity velocity
        ? Optional.of(List.of(velocity.vx(), velocity.vy(), velocity.omega()))
        : Optional.empty();
  }

  /** Describes an entry, with the unit that people read it in and the SI units in one of those. */
  public static ObjectNode entry(LogEntry entry) {
    DisplayUnit shown = DisplayUnit.ofSiSymbol(entry.unit());
    return object()
        .put("name", entry.name())
        .put("type", label(entry.type()))
        .put("unit", entry.unit())
        .put("source", entry.source())
        .put("shownUnit", shown == DisplayUnit.NONE ? entry.unit() : shown.symbol())
        .put("scale", shown.toSi(1));
  }

  private static JsonNode of(Object value, boolean exact) {
    if (value instanceof Double number) {
      if (!Double.isFinite(number)) {
        return NODES.nullNode();
      }
      boolean fits = !exact && Float.isFinite(number.floatValue());
      return fits ? NODES.numberNode(number.floatValue()) : NODES.numberNode(number);
    }
    if (value instanceof Long number) {
      return NODES.numberNode(number);
    }
    if (value instanceof Boolean flag) {
      return NODES.booleanNode(flag);
    }
    if (value instanceof List<?> items) {
      return array(items, item -> of(item, exact));
    }
    return parts(value)
        .map(all -> of(all, exact))
        .orElseGet(() -> NODES.textNode(value.toString()));
  }
}
