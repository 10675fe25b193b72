package org.lib5839.dashboard.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Enums;
import com.google.common.collect.Streams;
import java.util.List;
import java.util.stream.Stream;
import org.lib5839.dashboard.internal.Json;
import org.lib5839.robot.till.internal.Form;
import org.lib5839.robot.till.internal.Node;
import org.lib5839.robot.till.internal.Part;

/** Till's grammar and syntax trees as JSON. A node's empty lists are left out. */
final class TillJson {
  private TillJson() {}

  static JsonNode grammar() {
    return Json.array(List.of(Form.values()), TillJson::form);
  }

  static ArrayNode write(List<Node> nodes) {
    return Json.array(nodes, TillJson::node);
  }

  static List<Node> read(JsonNode list) {
    return items(list).map(TillJson::readNode).toList();
  }

  private static JsonNode form(Form form) {
    ObjectNode json =
        Json.object()
            .put("form", form.name())
            .put("topic", Json.label(form.topic()))
            .put("shape", Json.label(form.shape()));
    json.set("parts", Json.array(form.parts(), TillJson::part));
    form.options().stream().map(Form::name).forEach(json.putArray("options")::add);
    return json;
  }

  private static JsonNode part(Part part) {
    ObjectNode json =
        Json.object().put("kind", Json.label(part.kind())).put("sample", part.sample());
    part.choices().forEach(json.putArray("choices")::add);
    return json;
  }

  private static JsonNode node(Node node) {
    ObjectNode json = Json.object().put("form", node.form().name()).put("line", node.line());
    if (!node.fields().isEmpty()) {
      node.fields().forEach(json.putArray("fields")::add);
    }
    putUnlessEmpty(json, "inputs", node.inputs());
    putUnlessEmpty(json, "options", node.options());
    putUnlessEmpty(json, "body", node.body());
    putUnlessEmpty(json, "otherwise", node.otherwise());
    return json;
  }

  private static void putUnlessEmpty(ObjectNode json, String name, List<Node> nodes) {
    if (!nodes.isEmpty()) {
      json.set(name, write(nodes));
    }
  }

  private static Node readNode(JsonNode json) {
    Form form =
        Enums.getIfPresent(Form.class, json.path("form").asText())
            .toJavaUtil()
            .orElseThrow(
                () -> new IllegalArgumentException("each node needs a 'form' from till/grammar"));
    return new Node(
        form,
        0,
        items(json.path("fields")).map(JsonNode::asText).toList(),
        read(json.path("inputs")),
        read(json.path("options")),
        read(json.path("body")),
        read(json.path("otherwise")));
  }

  private static Stream<JsonNode> items(JsonNode list) {
    if (!list.isArray() && !list.isMissingNode()) {
      throw new IllegalArgumentException("send a list of nodes, as till/parse gives them");
    }
    return Streams.stream(list);
  }
}
