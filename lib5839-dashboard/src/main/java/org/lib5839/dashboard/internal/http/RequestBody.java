package org.lib5839.dashboard.internal.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.io.ByteStreams;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lib5839.core.asset.Asset;
import org.lib5839.dashboard.internal.Json;
import org.lib5839.dashboard.internal.Refusal;

/** A request's JSON object, whose faults are refused in words that name the member. */
public final class RequestBody {
  /** The size limit in bytes of a body that is not a file, and of a WebSocket message. */
  public static final int LIMIT = 64_000;

  private final JsonNode json;

  private RequestBody(JsonNode json) {
    this.json = json;
  }

  /** Reads an object that may have only the members named. */
  public static RequestBody of(Context call, String... members) throws IOException {
    JsonNode json = Json.parse(text(call));
    if (!json.isObject() || json.isEmpty()) {
      throw new IllegalArgumentException("send a JSON object with " + String.join(", ", members));
    }
    for (Map.Entry<String, JsonNode> member : json.properties()) {
      if (!List.of(members).contains(member.getKey())) {
        throw new IllegalArgumentException(
            "there is no member '" + member.getKey() + "'; use " + String.join(", ", members));
      }
    }
    return new RequestBody(json);
  }

  /** Reads a body as text, however it is encoded. */
  public static String text(Context call) throws IOException {
    return Asset.ofBytes("the body", bytes(call, LIMIT)).text();
  }

  /** Returns a member that must be text. */
  public String text(String name) {
    return member(name, JsonNode::isTextual, "text").textValue();
  }

  /** Reads a body of at most so many bytes. */
  public static byte[] bytes(Context call, int limit) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    copy(call, out, limit);
    return out.toByteArray();
  }

  /** Passes on a body of at most so many bytes. One that declares more is refused unread. */
  public static void copy(Context call, OutputStream out, long limit) throws IOException {
    if (call.req().getContentLengthLong() > limit
        || ByteStreams.limit(call.bodyInputStream(), limit + 1).transferTo(out) > limit) {
      throw new Refusal(
          HttpStatus.CONTENT_TOO_LARGE, "the body is over the limit of " + limit + " bytes");
    }
  }

  /** Returns whether it has a member. */
  public boolean has(String name) {
    return json.has(name);
  }

  /** Returns a member that must be a finite number. */
  public double number(String name) {
    return member(
            name, node -> node.isNumber() && Double.isFinite(node.asDouble()), "a finite number")
        .asDouble();
  }

  /** Returns a member that must be true or false. */
  public boolean flag(String name) {
    return member(name, JsonNode::isBoolean, "true or false").booleanValue();
  }

  /** Returns a member that must be an object. */
  public JsonNode object(String name) {
    return member(name, JsonNode::isObject, "an object");
  }

  /** Returns a member that must be the {@link Json#label} of one of some constants. */
  public <E extends Enum<E>> E choice(String name, E[] constants) {
    String given = text(name);
    return Stream.of(constants)
        .filter(constant -> Json.label(constant).equalsIgnoreCase(given))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'"
                        + name
                        + "' must be one of "
                        + Stream.of(constants).map(Json::label).toList()));
  }

  private JsonNode member(String name, Predicate<JsonNode> fits, String wanted) {
    if (!fits.test(json.path(name))) {
      throw new IllegalArgumentException("'" + name + "' must be " + wanted);
    }
    return json.path(name);
  }
}
