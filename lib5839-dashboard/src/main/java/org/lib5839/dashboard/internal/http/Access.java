package org.lib5839.dashboard.internal.http;

import com.google.common.net.HostAndPort;
import com.google.common.net.InetAddresses;
import io.javalin.http.Context;
import io.javalin.http.Header;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Who may see the dashboard, and who may change anything through it.
 *
 * @param address the one that it listens on
 * @param hostNames the names that it answers to besides localhost, in lower case
 */
public record Access(InetAddress address, Optional<String> token, Set<String> hostNames) {
  private static final String BEARER = "Bearer ";

  public Access {
    if (!address.isLoopbackAddress() && token.isEmpty()) {
      throw new IllegalArgumentException(
          "others can reach a dashboard on " + address.getHostAddress() + "; give it a token");
    }
  }

  /** Returns whether a token allows changes. Where none is needed, any does. */
  public boolean accepts(@Nullable String offered) {
    return token.isEmpty()
        || (offered != null && MessageDigest.isEqual(bytes(offered), bytes(token.get())));
  }

  /** Returns whether an Authorization header allows changes. */
  public boolean acceptsHeader(@Nullable String header) {
    boolean bearer = header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length());
    return accepts(header != null && bearer ? header.substring(BEARER.length()).strip() : null);
  }

  /**
   * Returns whether a request is addressed to this server. A page on another site can point a name
   * of its own at this address, and then only the Host header gives it away.
   */
  boolean isOwnHost(Context call) {
    String host = call.header(Header.HOST);
    try {
      String name =
          HostAndPort.fromString(Objects.toString(host, "")).getHost().toLowerCase(Locale.ROOT);
      if (!InetAddresses.isInetAddress(name)) {
        return name.equals("localhost") || hostNames.contains(name);
      }
      InetAddress named = InetAddresses.forString(name);
      String local = HostAndPort.fromString(call.req().getLocalAddr()).getHost();
      return named.isLoopbackAddress()
          || hostNames.contains(name)
          || named.equals(InetAddresses.forString(local));
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
