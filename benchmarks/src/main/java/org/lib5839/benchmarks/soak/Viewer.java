package org.lib5839.benchmarks.soak;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Takes the dashboard's live feed, as an open page does. */
final class Viewer implements AutoCloseable {
  private final AtomicLong frames = new AtomicLong();
  private final AtomicLong characters = new AtomicLong();
  private final WebSocket socket;

  Viewer(URI dashboard) {
    WebSocket.Listener listener =
        new WebSocket.Listener() {
          @Override
          public @Nullable CompletionStage<?> onText(
              WebSocket from, CharSequence text, boolean last) {
            frames.addAndGet(last ? 1 : 0);
            characters.addAndGet(text.length());
            from.request(1);
            return null;
          }
        };
    socket =
        HttpClient.newHttpClient()
            .newWebSocketBuilder()
            .buildAsync(URI.create("ws://" + dashboard.getAuthority() + "/api/live"), listener)
            .join();
  }

  /** Returns its line of the report. */
  String row() {
    return Host.row(
        "Sent to the dashboard", "%,d frames, %.1f MB", frames.get(), characters.get() / 1e6);
  }

  @Override
  public void close() {
    socket.abort();
  }
}
