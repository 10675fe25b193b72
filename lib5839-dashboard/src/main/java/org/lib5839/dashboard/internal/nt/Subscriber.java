package org.lib5839.dashboard.internal.nt;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lib5839.dashboard.internal.Json;
import org.lib5839.dashboard.internal.http.Peer;
import org.msgpack.core.MessageBufferPacker;
import org.msgpack.core.MessagePack;

/** All that the server sends to one client. It queues nothing, and remembers only what was sent. */
final class Subscriber {
  private static final long MOST_SUBSCRIPTION_BYTES = 200_000;
  private static final long PING_NANOS = 1_000_000_000;

  /** What this client wants of a topic that it has been told of, and what it last got. */
  private static final class Interest {
    List<Subscription> subscriptions = List.of();
    Topic.@Nullable Sample sent;
    long sentNanos;
  }

  private final Peer peer;
  private final Topics topics;
  private final boolean plainTypesOnly;
  private final Map<Long, Subscription> subscriptions = new HashMap<>();
  private final Map<Topic, Interest> announced = new LinkedHashMap<>();
  private long matchedRevision = -1;
  private long pingedNanos = System.nanoTime();

  /** A client with plain types only gets structs as arrays of doubles, and no NaN. */
  Subscriber(Peer peer, Topics topics, boolean plainTypesOnly) {
    this.peer = peer;
    this.topics = topics;
    this.plainTypesOnly = plainTypesOnly;
  }

  void subscribe(long id, Subscription subscription) {
    subscriptions.put(id, subscription);
    if (subscriptions.values().stream().mapToLong(Subscription::size).sum()
        > MOST_SUBSCRIPTION_BYTES) {
      subscriptions.clear();
      peer.reject("too many subscriptions");
    }
    // Each subscription is owed the current values.
    announced.forEach(
        (topic, interest) -> interest.sent = subscription.covers(topic) ? null : interest.sent);
    matchedRevision = -1;
  }

  void unsubscribe(long id) {
    subscriptions.remove(id);
    matchedRevision = -1;
  }

  /** Answers a {@code publish} message. */
  void announce(Topic topic, long publisherId) {
    if (isListed(topic)) {
      announced.computeIfAbsent(topic, unused -> new Interest());
      matchedRevision = -1;
    }
    send(Json.array().add(message("announce", describe(topic).put("pubuid", publisherId))));
  }

  void propertiesChanged(Topic topic, JsonNode update, boolean byThisClient) {
    if (byThisClient || announced.containsKey(topic)) {
      ObjectNode params = Json.object().put("name", topic.name).put("ack", byThisClient);
      send(Json.array().add(message("properties", params.set("update", update))));
    }
  }

  void answerClock(Wire.Update request) {
    MessageBufferPacker out = MessagePack.newDefaultBufferPacker();
    Wire.write(
        out, Wire.CLOCK_ID, request.code(), new Topic.Sample(topics.nowMicros(), request.value()));
    peer.send(out.toByteArray());
  }

  /** Sends what is due. A client that is behind gets nothing now, and the latest values later. */
  void sweep() {
    if (peer.isBehind()) {
      return;
    }
    if (matchedRevision != topics.revision()) {
      matchedRevision = topics.revision();
      match();
    }
    long now = System.nanoTime();
    MessageBufferPacker out = MessagePack.newDefaultBufferPacker();
    announced.forEach((topic, interest) -> writeDue(out, topic, interest, now));
    if (out.getTotalWrittenBytes() > 0) {
      peer.send(out.toByteArray());
    }
    if (now - pingedNanos > PING_NANOS) {
      pingedNanos = now;
      peer.ping();
    }
  }

  private void match() {
    ArrayNode messages = Json.array();
    for (Topic gone : announced.keySet().stream().filter(topic -> !isListed(topic)).toList()) {
      announced.remove(gone);
      messages.add(message("unannounce", Json.object().put("name", gone.name).put("id", gone.id)));
    }
    for (Topic topic : topics.all()) {
      List<Subscription> covering =
          subscriptions.values().stream().filter(one -> one.covers(topic)).toList();
      boolean hidden = plainTypesOnly && topic.type.equals(Wire.SCHEMA);
      if (!covering.isEmpty() && !hidden && announced.putIfAbsent(topic, new Interest()) == null) {
        messages.add(message("announce", describe(topic)));
      }
      Interest interest = announced.get(topic);
      if (interest != null) {
        interest.subscriptions = covering.stream().filter(one -> !one.topicsOnly()).toList();
      }
    }
    if (!messages.isEmpty()) {
      send(messages);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Each change is a new sample.
  private void writeDue(MessageBufferPacker out, Topic topic, Interest interest, long now) {
    Topic.Sample latest = topic.latest;
    if (latest == null || latest == interest.sent) {
      return;
    }
    boolean everyChange = false;
    boolean due = false;
    for (Subscription subscription : interest.subscriptions) {
      everyChange |= subscription.everyChange();
      due |= interest.sent == null || now - interest.sentNanos >= subscription.periodNanos();
    }
    if (everyChange || due) {
      for (Topic.Sample sample :
          everyChange && !topic.recent.isEmpty() ? topic.recent : List.of(latest)) {
        if (!plainTypesOnly || Wire.numbers(sample.value()).stream().allMatch(Double::isFinite)) {
          Wire.write(out, topic.id, Wire.codeOf(typeOf(topic)), sample);
        }
      }
      interest.sent = latest;
      interest.sentNanos = now;
    }
  }

  private boolean isListed(Topic topic) {
    return topics.find(topic.name).filter(topic::equals).isPresent();
  }

  private String typeOf(Topic topic) {
    return plainTypesOnly && topic.fromRobot && Wire.isStruct(topic.type) ? "double[]" : topic.type;
  }

  private ObjectNode describe(Topic topic) {
    return Json.object()
        .put("name", topic.name)
        .put("id", topic.id)
        .put("type", typeOf(topic))
        .set("properties", topic.properties);
  }

  private static JsonNode message(String method, JsonNode params) {
    return Json.object().put("method", method).set("params", params);
  }

  private void send(ArrayNode messages) {
    peer.send(Json.write(messages));
  }
}
