package org.lib5839.dashboard.internal.http;

import com.google.common.net.InetAddresses;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.channels.ServerSocketChannel;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.lib5839.dashboard.internal.Json;
import org.lib5839.dashboard.internal.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One port, behind a {@link Gate} and within fixed limits of threads, connections and sizes. */
public final class WebServer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(WebServer.class);
  private static final int MOST_THREADS = 24;
  private static final int MOST_CONNECTIONS = 256;
  private static final int SEND_BUFFER_BYTES = 128 * 1024;
  private static final Duration IDLE_LIMIT = Duration.ofSeconds(30);

  private final Javalin javalin;
  private final URI uri;

  private WebServer(Javalin javalin, InetAddress address) {
    this.javalin = javalin;
    String host = address.isAnyLocalAddress() ? "localhost" : InetAddresses.toUriString(address);
    uri = URI.create("http://" + host + ":" + javalin.port() + "/");
  }

  /**
   * Starts a server.
   *
   * @param otherOrigins those allowed besides its own
   * @param content adds its routes
   */
  public static WebServer start(
      Access access, int port, Set<String> otherOrigins, Consumer<JavalinConfig> content)
      throws IOException {
    ServerSocketChannel channel = bind(access.address(), port);
    Javalin javalin =
        Javalin.create(
            config -> {
              limit(config, channel);
              Gate gate = new Gate(access, otherOrigins);
              config.routes.before(gate::check).wsBeforeUpgrade(gate::check);
              explainFailures(config.routes);
              content.accept(config);
            });
    return new WebServer(javalin.start(), access.address());
  }

  /** Javalin would log a failure here as well as throw it, and a user should get one message. */
  private static ServerSocketChannel bind(InetAddress address, int port) throws IOException {
    ServerSocketChannel channel = ServerSocketChannel.open();
    try {
      return channel.bind(new InetSocketAddress(address, port), MOST_CONNECTIONS);
    } catch (IOException e) {
      channel.close();
      throw new IOException(
          "cannot listen on port %d of %s (%s); choose another port or address"
              .formatted(port, address.getHostAddress(), e.getMessage()),
          e);
    }
  }

  /** Returns its address, as seen from this machine. */
  public URI uri() {
    return uri;
  }

  @Override
  public void close() {
    javalin.stop();
  }

  private static void limit(JavalinConfig config, ServerSocketChannel channel) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.prefer405over404 = true;
    // The co-processor's time is scarcer than the network's.
    config.http.compressionStrategy = CompressionStrategy.NONE;
    QueuedThreadPool threads = new QueuedThreadPool(MOST_THREADS, 2);
    threads.setName("dashboard server");
    threads.setDaemon(true);
    config.jetty.threadPool = threads;
    config.jetty.modifyServer(
        server -> server.addBean(new NetworkConnectionLimit(MOST_CONNECTIONS, server)));
    config.jetty.addConnector((server, http) -> connector(server, http, channel));
    config.jetty.modifyWebSocketServletFactory(
        sockets -> {
          sockets.setMaxTextMessageSize(RequestBody.LIMIT);
          sockets.setMaxBinaryMessageSize(RequestBody.LIMIT);
          sockets.setIdleTimeout(IDLE_LIMIT);
          sockets.getAvailableExtensionNames().clear();
        });
  }

  private static ServerConnector connector(
      Server server, HttpConfiguration http, ServerSocketChannel channel) {
    ServerConnector connector = new ServerConnector(server, 1, 1, new HttpConnectionFactory(http));
    try {
      connector.open(channel);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    connector.setIdleTimeout(IDLE_LIMIT.toMillis());
    // A small buffer shows a slow client up soon, before seconds of stale frames wait for it.
    connector.setAcceptedSendBufferSize(SEND_BUFFER_BYTES);
    return connector;
  }

  private static void explainFailures(RoutesConfig routes) {
    routes.exception(Refusal.class, (e, call) -> refuse(call, e.status().getCode(), e));
    routes.exception(HttpResponseException.class, (e, call) -> refuse(call, e.getStatus(), e));
    routes.exception(
        IllegalArgumentException.class,
        (e, call) -> refuse(call, HttpStatus.BAD_REQUEST.getCode(), e));
    routes.exception(
        Exception.class,
        (e, call) -> {
          if (!(e instanceof IOException)) {
            LOG.error("The dashboard failed to answer {}", call.path(), e);
          }
          refuse(call, HttpStatus.INTERNAL_SERVER_ERROR.getCode(), e);
        });
  }

  private static void refuse(Context call, int status, Exception why) {
    String reason = Objects.requireNonNullElse(why.getMessage(), why.toString());
    call.status(status)
        .contentType(ContentType.APPLICATION_JSON)
        .result(Json.write(Json.object().put("error", reason)));
  }
}
