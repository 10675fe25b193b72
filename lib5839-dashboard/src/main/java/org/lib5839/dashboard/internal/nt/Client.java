package org.lib5839.dashboard.internal.nt;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lib5839.dashboard.internal.Entries;
import org.lib5839.dashboard.internal.Json;
import org.lib5839.dashboard.internal.http.Sockets;
import org.lib5839.robot.Messages;

/** Acts on what one NetworkTables client sends. */
final class Client implements Sockets.Client {
  private static final String TOKEN_TOPIC = "/Dashboard/Token";
  private static final int MOST_PUBLISHERS = 500;
  private static final int LONGEST_TEXT = 1000;

  private final NetworkTables server;
  private final Topics topics;
  private final Subscriber subscriber;
  private final Map<Long, Topic> publishers = new HashMap<>();
  private boolean trusted;

  Client(NetworkTables server, Subscriber subscriber, boolean trusted) {
    this.server = server;
    this.topics = server.topics();
    this.subscriber = subscriber;
    this.trusted = trusted;
  }

  Subscriber subscriber() {
    return subscriber;
  }

  @Override
  public void receive(String text) {
    JsonNode messages = Json.parse(text);
    for (JsonNode message : messages) {
      synchronized (topics) {
        if (message.path("params").isObject()) {
          handle(message.path("method").asText(), message.path("params"));
        }
      }
    }
  }

  @Override
  public void receive(ByteBuffer bytes) {
    for (Wire.Update update : Wire.read(bytes)) {
      synchronized (topics) {
        Topic topic = publishers.get(update.id());
        if (update.id() == Wire.CLOCK_ID) {
          subscriber.answerClock(update);
        } else if (topic != null) {
          set(topic, update);
        }
      }
    }
  }

  @Override
  public void closed() {
    synchronized (topics) {
      List.copyOf(publishers.keySet()).forEach(this::unpublish);
    }
  }

  private void handle(String method, JsonNode params) {
    switch (method) {
      case "publish" -> publish(params.path("pubuid").asLong(), params);
      case "unpublish" -> unpublish(params.path("pubuid").asLong());
      case "subscribe" ->
          subscriber.subscribe(params.path("subuid").asLong(), Subscription.of(params));
      case "unsubscribe" -> subscriber.unsubscribe(params.path("subuid").asLong());
      case "setproperties" ->
          topics
              .find(params.path("name").asText())
              .ifPresent(topic -> setProperties(topic, params.path("update")));
      default -> {
        // The protocol says to ignore what is not understood.
      }
    }
  }

  private void publish(long id, JsonNode params) {
    unpublish(id);
    if (publishers.size() >= MOST_PUBLISHERS || params.toString().length() > LONGEST_TEXT) {
      throw new IllegalArgumentException("too many publishers, or too long a one");
    }
    String name = params.path("name").asText();
    String type = params.path("type").asText();
    ObjectNode properties =
        params.path("properties") instanceof ObjectNode given ? given : Json.object();
    boolean mayCreate =
        mayChange()
            && !name.equals(TOKEN_TOPIC)
            && !name.startsWith(Entries.TUNABLES)
            && !name.startsWith("$");
    Topic topic =
        topics
            .find(name)
            .or(() -> mayCreate ? topics.create(name, type, properties) : Optional.empty())
            .orElseGet(() -> topics.unlisted(name, type));
    topic.publishers++;
    publishers.put(id, topic);
    subscriber.announce(topic, id);
  }

  private void unpublish(long id) {
    Topic topic = publishers.remove(id);
    if (topic != null) {
      topic.publishers--;
    }
  }

  private void setProperties(Topic topic, JsonNode update) {
    boolean fits =
        topic.properties.toString().length() + update.toString().length() <= LONGEST_TEXT;
    if (!mayChange() || !update.isObject() || !fits) {
      return;
    }
    for (Map.Entry<String, JsonNode> property : update.properties()) {
      if (property.getValue().isNull()) {
        topic.properties.remove(property.getKey());
      } else {
        topic.properties.set(property.getKey(), property.getValue());
      }
    }
    server
        .clients()
        .forEach(client -> client.subscriber.propertiesChanged(topic, update, client.equals(this)));
  }

  private void set(Topic topic, Wire.Update update) {
    // A timestamp of 0 offers a default, which gives way to any value that there is.
    boolean isDefault = update.timeMicros() == 0;
    if (topic.name.equals(TOKEN_TOPIC)) {
      trusted |= server.access().accepts(update.value().text());
    } else if (topic.name.startsWith(Entries.TUNABLES)) {
      tune(topic, isDefault ? Double.NaN : update.value().number());
    } else if (mayChange()
        && !topic.fromRobot
        && topics.find(topic.name).filter(topic::equals).isPresent()
        && update.code() == Wire.codeOf(topic.type)
        && (!isDefault || topic.latest == null)) {
      topic.set(topics.nowMicros(), update.value());
    }
  }

  private void tune(Topic topic, double value) {
    if (mayChange() && Double.isFinite(value)) {
      server
          .robot()
          .remote()
          .post(Messages.tune(topic.name.substring(Entries.TUNABLES.length()), value));
    }
    server.restate(topic.name);
  }

  private boolean mayChange() {
    return trusted && server.robot().isSteerable();
  }
}
