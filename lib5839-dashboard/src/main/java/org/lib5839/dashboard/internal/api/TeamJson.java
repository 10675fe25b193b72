package org.lib5839.dashboard.internal.api;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Quantity;
import org.lib5839.dashboard.internal.Json;

/** Writes the answers of a team's routes, with the library's values as its own routes give them. */
public final class TeamJson {
  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .registerModule(
              new SimpleModule()
                  .addSerializer(Double.class, as(Json::exact))
                  .addSerializer(double.class, as(Json::exact))
                  .addSerializer(Pose.class, as(Json::exact))
                  .addSerializer(Vector2.class, as(Json::exact))
                  .addSerializer(ChassisVelocity.class, as(Json::exact))
                  .addSerializer(Rotation.class, as(Rotation::radians))
                  .addSerializer(Quantity.class, as(amount -> ((Quantity<?>) amount).si()))
                  .addSerializer(Optional.class, as(maybe -> ((Optional<?>) maybe).orElse(null))));

  private TeamJson() {}

  /** Returns an answer as JSON. One that has none is the program's fault, and not the caller's. */
  public static JsonNode of(Object answer) {
    try {
      return MAPPER.valueToTree(answer);
    } catch (IllegalArgumentException e) {
      throw new IllegalStateException(
          "cannot send a %s as JSON; return numbers, text, records, lists or maps"
              .formatted(answer.getClass().getName()),
          e);
    }
  }

  private static <T> JsonSerializer<T> as(Function<T, @Nullable Object> plain) {
    return new JsonSerializer<>() {
      @Override
      public void serialize(T value, JsonGenerator out, SerializerProvider others)
          throws IOException {
        others.defaultSerializeValue(plain.apply(value), out);
      }
    };
  }
}
