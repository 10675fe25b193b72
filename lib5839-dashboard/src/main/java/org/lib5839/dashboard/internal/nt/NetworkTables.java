package org.lib5839.dashboard.internal.nt;

import io.javalin.config.RoutesConfig;
import io.javalin.websocket.WsContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.lib5839.dashboard.internal.Batch;
import org.lib5839.dashboard.internal.LiveRobot;
import org.lib5839.dashboard.internal.http.Access;
import org.lib5839.dashboard.internal.http.Peer;
import org.lib5839.dashboard.internal.http.Sockets;

/** Serves the logged values over NetworkTables 4.1, and lets clients set the tunables. */
public final class NetworkTables {
  /** Desktop tools built on Electron, AdvantageScope among them, send this. No web page can. */
  public static final Set<String> ORIGINS = Set.of("file://");

  private static final String PROTOCOL_HEADER = "Sec-WebSocket-Protocol";
  private static final List<String> PROTOCOLS =
      List.of(
          "v4.1.networktables.first.wpi.edu",
          "networktables.first.wpi.edu",
          "rtt.networktables.first.wpi.edu");
  // This client throws on a struct or a NaN, and so would lose every other topic too.
  private static final String PLAIN_CLIENT = "ntcore-ts";
  private static final long RESTATE_MICROS = 200_000;

  private final LiveRobot robot;
  private final Access access;
  private final Topics topics = new Topics();
  private final Sockets<Client> sockets;
  private final Map<Topic, Long> toRestate = new HashMap<>();

  /** Makes the server of one program. */
  public NetworkTables(LiveRobot robot, Access access) {
    this.robot = robot;
    this.access = access;
    sockets = new Sockets<>(access, this::open);
  }

  /** Adds its routes. */
  public void addTo(RoutesConfig routes) {
    // AdvantageScope connects only once this answers.
    routes.get("/", call -> call.result("This is a NetworkTables 4 server."));
    routes.wsBeforeUpgrade(
        call -> {
          List<String> offered =
              List.of(
                  Objects.toString(call.header(PROTOCOL_HEADER), "").strip().split("\\s*,\\s*"));
          call.header(
              PROTOCOL_HEADER,
              PROTOCOLS.stream()
                  .filter(offered::contains)
                  .findFirst()
                  .orElseThrow(() -> new IllegalArgumentException("offer one of " + PROTOCOLS)));
        });
    routes.ws("/nt", sockets::handle).ws("/nt/<name>", sockets::handle);
  }

  /** Takes in a batch of ticks, and sends each client what is due. */
  public void send(Batch batch) {
    synchronized (topics) {
      topics.take(batch);
      toRestate.forEach(
          (topic, dueMicros) -> {
            if (dueMicros <= topics.nowMicros() && topic.latest != null) {
              topic.set(topics.nowMicros(), topic.latest.value());
            }
          });
      toRestate.values().removeIf(dueMicros -> dueMicros <= topics.nowMicros());
      clients().forEach(client -> client.subscriber().sweep());
      topics.endSweep();
    }
  }

  /**
   * Sends a topic's value again soon, so that a client whose value was refused sees the true one.
   */
  void restate(String name) {
    topics.find(name).ifPresent(topic -> toRestate.put(topic, topics.nowMicros() + RESTATE_MICROS));
  }

  Topics topics() {
    return topics;
  }

  LiveRobot robot() {
    return robot;
  }

  Access access() {
    return access;
  }

  List<Client> clients() {
    return sockets.clients();
  }

  private Client open(Peer peer, WsContext socket, boolean trusted) {
    boolean plain = socket.pathParamMap().getOrDefault("name", "").startsWith(PLAIN_CLIENT);
    return new Client(this, new Subscriber(peer, topics, plain), trusted);
  }
}
