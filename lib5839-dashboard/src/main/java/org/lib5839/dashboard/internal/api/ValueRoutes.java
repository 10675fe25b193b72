package org.lib5839.dashboard.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lib5839.core.Require;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.io.Reading;
import org.lib5839.dashboard.internal.Json;
import org.lib5839.dashboard.internal.LiveRobot;
import org.lib5839.dashboard.internal.Refusal;
import org.lib5839.dashboard.internal.TypedValues;
import org.lib5839.dashboard.internal.http.RequestBody;
import org.lib5839.dashboard.internal.http.Routes;
import org.lib5839.robot.log.LogTick;

/** Reads logged values, and replaces a device's readings with typed-in ones. */
final class ValueRoutes {
  private final LiveRobot robot;

  ValueRoutes(LiveRobot robot) {
    this.robot = robot;
  }

  void addTo(Routes routes) {
    routes.read("values", this::all);
    routes.read("values/<name>", this::one);
    routes.change(HandlerType.PUT, "override", this::override);
    routes.change(
        HandlerType.DELETE,
        "override",
        call -> {
          robot.typedValues().release();
          return Json.object();
        });
  }

  private Object all(Context call) {
    String prefix = Objects.toString(call.queryParam("prefix"), "");
    ObjectNode json = Json.object();
    robot.remote().values().values().stream()
        .filter(change -> change.entry().name().startsWith(prefix))
        .forEach(change -> json.set(change.entry().name(), Json.exact(change.value())));
    return json;
  }

  private Object one(Context call) {
    String name = "/" + call.pathParam("name");
    LogTick.Change change = robot.remote().values().get(name);
    if (change == null) {
      throw new Refusal(
          HttpStatus.NOT_FOUND, "nothing is logged as '" + name + "'; see /api/values");
    }
    return Json.entry(change.entry()).set("value", Json.exact(change.value()));
  }

  private Object override(Context call) throws IOException {
    RequestBody body = RequestBody.of(call, "device", "readings");
    String name = body.text("device");
    // The controllers are not among these, so no stick can be held by a value that never lapses.
    DeviceSpec device =
        robot.status().description().devices().stream()
            .filter(spec -> spec.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        HttpStatus.NOT_FOUND, "there is no motor or sensor named '" + name + "'"));
    Map<Reading, Double> readings = new EnumMap<>(Reading.class);
    for (Map.Entry<String, JsonNode> given : body.object("readings").properties()) {
      readings.put(reading(device, given.getKey()), valueOf(given.getKey(), given.getValue()));
    }
    if (readings.isEmpty()) {
      throw new IllegalArgumentException(
          "'readings' is empty; give any of " + Reading.of(device.type()));
    }
    robot.typedValues().replace(new TypedValues.Replacement(device, readings));
    return Json.object();
  }

  private static Reading reading(DeviceSpec device, String name) {
    List<Reading> known = Reading.of(device.type());
    return known.stream()
        .filter(reading -> reading.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'" + device.name() + "' has no reading '" + name + "'; use any of " + known));
  }

  private static double valueOf(String name, JsonNode value) {
    if (!value.isNull() && !value.isNumber()) {
      throw new IllegalArgumentException(name + " must be a number, or null for no reading");
    }
    return value.isNull() ? Double.NaN : Require.finite(name, value.asDouble());
  }
}
