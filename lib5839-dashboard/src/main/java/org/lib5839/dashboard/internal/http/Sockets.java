package org.lib5839.dashboard.internal.http;

import io.javalin.http.Header;
import io.javalin.websocket.WsConfig;
import io.javalin.websocket.WsContext;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * The clients of one WebSocket route, within the limits on their number and their messages.
 *
 * @param <C> what is kept for each
 */
public final class Sockets<C extends Sockets.Client> {
  private static final int MOST_CLIENTS = 64;

  /** Takes one client's messages. An {@link IllegalArgumentException} closes its socket. */
  public interface Client {
    /** Takes a text message. */
    void receive(String text);

    /** Takes a binary message. */
    default void receive(ByteBuffer bytes) {
      throw new IllegalArgumentException("send text");
    }

    /** Learns that the socket has closed. */
    void closed();
  }

  /** Makes what is kept for a new client. */
  public interface Opener<C> {
    /** Is told whether the client showed the token, or needs none. */
    C open(Peer peer, WsContext socket, boolean trusted);
  }

  private record Connection<C>(Peer peer, C client) {}

  private final Map<String, Connection<C>> connections = new ConcurrentHashMap<>();
  private final Access access;
  private final Opener<C> opener;

  /** Makes a route with no clients yet. */
  public Sockets(Access access, Opener<C> opener) {
    this.access = access;
    this.opener = opener;
  }

  /** Takes a route's events. */
  public void handle(WsConfig events) {
    events.onConnect(this::open);
    events.onMessage(socket -> deliver(socket, client -> client.receive(socket.message())));
    events.onBinaryMessage(socket -> deliver(socket, client -> client.receive(socket.data())));
    events.onClose(this::close);
    events.onError(this::close);
  }

  /** Returns the clients that are connected now. */
  public List<C> clients() {
    return connections.values().stream().map(Connection::client).toList();
  }

  private synchronized void open(WsContext socket) {
    Peer peer = new Peer(socket);
    if (connections.size() >= MOST_CLIENTS) {
      peer.reject("over " + MOST_CLIENTS + " clients");
      return;
    }
    // A browser cannot set headers on a WebSocket.
    boolean trusted =
        access.accepts(socket.queryParam("token"))
            || access.acceptsHeader(socket.header(Header.AUTHORIZATION));
    connections.put(socket.sessionId(), new Connection<>(peer, opener.open(peer, socket, trusted)));
  }

  private void deliver(WsContext socket, Consumer<C> message) {
    Connection<C> connection = connections.get(socket.sessionId());
    try {
      if (connection != null && connection.peer().admit()) {
        message.accept(connection.client());
      }
    } catch (IllegalArgumentException e) {
      Objects.requireNonNull(connection).peer().reject("a malformed message");
    }
  }

  private void close(WsContext socket) {
    Connection<C> connection = connections.remove(socket.sessionId());
    if (connection != null) {
      connection.client().closed();
    }
  }
}
