package org.lib5839.dashboard.internal.http;

import io.javalin.websocket.WsContext;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.eclipse.jetty.websocket.api.Callback;
import org.eclipse.jetty.websocket.api.Session;
import org.eclipse.jetty.websocket.api.StatusCode;

/**
 * One client's WebSocket. Sending never waits: while {@link #isBehind}, callers leave things out,
 * and a client that stays behind is cut off. Any thread may call it.
 */
public final class Peer {
  private static final Duration LONGEST_STALL = Duration.ofSeconds(10);
  private static final long MOST_UNSENT_BYTES = 4_000_000;
  private static final int MESSAGE_OVERHEAD = 200;
  private static final int MESSAGES_PER_SECOND = 500;

  private final Session session;
  private final Allowance allowance = new Allowance(MESSAGES_PER_SECOND);
  private final AtomicLong unsent = new AtomicLong();
  private volatile long progressNanos = System.nanoTime();

  Peer(WsContext socket) {
    session = socket.session;
  }

  /** Returns whether something that was sent is still waiting to go. */
  public boolean isBehind() {
    if (unsent.get() == 0) {
      progressNanos = System.nanoTime();
      return false;
    }
    if (System.nanoTime() - progressNanos > LONGEST_STALL.toNanos()) {
      session.disconnect();
    }
    return true;
  }

  /** Sends text. */
  public void send(String text) {
    send(text.length(), done -> session.sendText(text, done));
  }

  /** Sends bytes. */
  public void send(byte[] bytes) {
    send(bytes.length, done -> session.sendBinary(ByteBuffer.wrap(bytes), done));
  }

  private void send(int length, Consumer<Callback> write) {
    long size = (long) length + MESSAGE_OVERHEAD;
    if (unsent.getAndAdd(size) > MOST_UNSENT_BYTES) {
      session.disconnect();
      return;
    }
    write.accept(Callback.from(() -> unsent.addAndGet(-size), problem -> session.disconnect()));
  }

  /** Sends a ping, which keeps a quiet connection open. */
  public void ping() {
    send(0, done -> session.sendPing(ByteBuffer.allocate(0), done));
  }

  /** Closes it for breaking the protocol or a limit. */
  public void reject(String reason) {
    session.close(StatusCode.POLICY_VIOLATION, reason, Callback.NOOP);
  }

  /** Counts a message from the client, and closes the socket if that is one too many. */
  boolean admit() {
    boolean admitted = allowance.take();
    if (!admitted) {
      reject("over " + MESSAGES_PER_SECOND + " messages a second");
    }
    return admitted;
  }
}
