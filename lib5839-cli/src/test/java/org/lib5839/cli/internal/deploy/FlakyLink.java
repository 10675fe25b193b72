package org.lib5839.cli.internal.deploy;

import com.google.common.io.ByteStreams;
import com.google.common.net.InetAddresses;
import java.io.IOException;
import java.net.ServerSocket;
import java.net.Socket;
import org.slf4j.LoggerFactory;

/** Relays connections on loopback, and cuts each one once it has carried so many bytes. */
final class FlakyLink implements AutoCloseable {
  private final ServerSocket listener =
      new ServerSocket(0, 1, InetAddresses.forString("127.0.0.1"));

  FlakyLink(int target, long limit) throws IOException {
    inBackground(
        () -> {
          while (!listener.isClosed()) {
            try (Socket client = listener.accept();
                Socket server = new Socket(listener.getInetAddress(), target)) {
              inBackground(() -> server.getInputStream().transferTo(client.getOutputStream()));
              ByteStreams.limit(client.getInputStream(), limit)
                  .transferTo(server.getOutputStream());
            }
          }
        });
  }

  int port() {
    return listener.getLocalPort();
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }

  private interface Work {
    void run() throws IOException;
  }

  private static void inBackground(Work work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (IOException e) {
                LoggerFactory.getLogger(FlakyLink.class).debug("The link has been closed", e);
              }
            });
    thread.setDaemon(true);
    thread.start();
  }
}
