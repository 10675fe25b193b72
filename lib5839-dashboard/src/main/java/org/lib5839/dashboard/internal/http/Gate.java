package org.lib5839.dashboard.internal.http;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lib5839.dashboard.internal.Refusal;

/** The checks that every request and WebSocket passes before anything else sees it. */
final class Gate {
  private static final int REQUESTS_PER_SECOND = 100;
  private static final int MOST_ADDRESSES = 1000;
  private static final String POLICY =
      "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:;"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private final Access access;
  private final Set<String> otherOrigins;
  private final LoadingCache<String, Allowance> allowances =
      CacheBuilder.newBuilder()
          .maximumSize(MOST_ADDRESSES)
          .build(CacheLoader.from(() -> new Allowance(REQUESTS_PER_SECOND)));

  Gate(Access access, Set<String> otherOrigins) {
    this.access = access;
    this.otherOrigins = otherOrigins;
  }

  void check(Context call) {
    call.header(Header.CONTENT_SECURITY_POLICY, POLICY)
        .header(Header.X_CONTENT_TYPE_OPTIONS, "nosniff")
        .header(Header.CACHE_CONTROL, "no-store");
    if (!access.isOwnHost(call)) {
      throw new Refusal(
          HttpStatus.FORBIDDEN,
          "this server does not answer to that Host; use its address, or add the name with --host-name");
    }
    String origin = call.header(Header.ORIGIN);
    if (origin != null && otherOrigins.contains(origin)) {
      call.header(Header.ACCESS_CONTROL_ALLOW_ORIGIN, origin);
    } else if (isForeign(origin, call)) {
      throw new Refusal(HttpStatus.FORBIDDEN, "pages from another Origin may not use this server");
    }
    if (!allowances.getUnchecked(call.ip()).take()) {
      call.header(Header.RETRY_AFTER, "1");
      throw new Refusal(
          HttpStatus.TOO_MANY_REQUESTS,
          "over " + REQUESTS_PER_SECOND + " requests a second; slow down");
    }
  }

  private static boolean isForeign(@Nullable String origin, Context call) {
    if (origin != null) {
      return !origin.equalsIgnoreCase("http://" + call.header(Header.HOST));
    }
    // Another site's <img> or <script> sends no Origin, and could still keep the robot busy.
    String site = Objects.toString(call.header("Sec-Fetch-Site"), "");
    return site.endsWith("-site") && call.path().startsWith("/api/");
  }
}
