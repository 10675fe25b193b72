package org.lib5839.system.dashboard;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.msgpack.core.MessageBufferPacker;
import org.msgpack.core.MessagePack;
import org.msgpack.core.MessageUnpacker;
import org.msgpack.value.ArrayValue;
import org.msgpack.value.Value;

/** A WebSocket client that keeps all that it hears. */
final class TestSocket implements WebSocket.Listener, AutoCloseable {
  static final String NT = "v4.1.networktables.first.wpi.edu";

  final Queue<JsonNode> texts = new ConcurrentLinkedQueue<>();
  final Queue<ArrayValue> updates = new ConcurrentLinkedQueue<>();
  final WebSocket socket;
  volatile long frame;
  volatile int closeCode;
  volatile boolean ponged;
  volatile boolean reading = true;
  volatile boolean keeping = true;
  private final StringBuilder text = new StringBuilder();
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  TestSocket(int port, String path, String... protocols) {
    WebSocket.Builder builder = Served.HTTP.newWebSocketBuilder();
    if (protocols.length > 0) {
      builder.subprotocols(protocols[0], Arrays.copyOfRange(protocols, 1, protocols.length));
    }
    socket = builder.buildAsync(URI.create("ws://127.0.0.1:" + port + path), this).join();
  }

  static TestSocket page(Served served, String query) throws Exception {
    TestSocket page = new TestSocket(served.port(), "/api/live" + query);
    Served.await(() -> page.frame > 0);
    return page;
  }

  static TestSocket tables(Served served, String query) {
    return new TestSocket(served.dashboard.networkTablesPort(), "/nt/test" + query, NT);
  }

  /** Single quotes stand for double ones. */
  void send(String message) {
    socket.sendText(message.replace('\'', '"'), true).join();
  }

  void send(long id, long time, int type, Value value) throws IOException {
    MessageBufferPacker out = MessagePack.newDefaultBufferPacker();
    out.packArrayHeader(4).packLong(id).packLong(time).packInt(type).packValue(value);
    socket.sendBinary(ByteBuffer.wrap(out.toByteArray()), true).join();
  }

  void pushForward(double amount) {
    send("{'frame':" + frame + ",'axes':[0," + amount + ",0,0],'buttons':0}");
  }

  void call(String method, String params) {
    send("[{'method':'" + method + "','params':{" + params + "}}]");
  }

  /** Waits for a NetworkTables message about a topic, and returns its parameters. */
  JsonNode await(String method, String topic) throws Exception {
    Served.await(() -> find(method, topic).isPresent());
    return find(method, topic).orElseThrow();
  }

  Optional<JsonNode> find(String method, String topic) {
    return texts.stream()
        .flatMap(JsonNode::valueStream)
        .filter(message -> message.path("method").asText().equals(method))
        .map(message -> message.path("params"))
        .filter(params -> params.path("name").asText().equals(topic))
        .findFirst();
  }

  /** Waits for so many values of an id, and returns all so far. */
  List<ArrayValue> updatesOf(long id, int least) throws Exception {
    Supplier<List<ArrayValue>> all =
        () ->
            updates.stream()
                .filter(update -> update.get(0).asIntegerValue().asLong() == id)
                .toList();
    Served.await(() -> all.get().size() >= least);
    return all.get();
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    text.append(keeping ? part : "");
    if (last && keeping) {
      try {
        JsonNode message = Served.JSON.readTree(text.toString());
        texts.add(message);
        frame = message.path("frame").asLong();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      text.setLength(0);
    }
    if (reading) {
      from.request(1);
    }
    return null;
  }

  @Override
  public CompletionStage<?> onBinary(WebSocket from, ByteBuffer part, boolean last) {
    while (keeping && part.hasRemaining()) {
      bytes.write(part.get());
    }
    if (last && keeping) {
      try (MessageUnpacker in = MessagePack.newDefaultUnpacker(bytes.toByteArray())) {
        while (in.hasNext()) {
          updates.add(in.unpackValue().asArrayValue());
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      bytes.reset();
    }
    from.request(1);
    return null;
  }

  @Override
  public CompletionStage<?> onPong(WebSocket from, ByteBuffer message) {
    ponged = true;
    from.request(1);
    return null;
  }

  @Override
  public CompletionStage<?> onClose(WebSocket from, int code, String reason) {
    closeCode = code;
    return null;
  }

  @Override
  public void onError(WebSocket from, Throwable problem) {
    closeCode = -1;
  }

  @Override
  public void close() {
    socket.abort();
  }
}
