package org.lib5839.dashboard.internal.http;

import com.google.common.io.Files;
import io.javalin.config.RoutesConfig;
import io.javalin.http.ContentType;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.InputStream;
import java.util.Objects;
import java.util.regex.Pattern;
import org.lib5839.dashboard.internal.Refusal;

/** Serves the page that is packed in the jar. */
public final class Page {
  private static final String FOLDER = "/org/lib5839/dashboard/page/";
  private static final Pattern ASSET = Pattern.compile("([\\w-]+/)*[\\w-]+(\\.[\\w-]+)+");

  private Page() {}

  /** Adds the page's routes. */
  public static void addTo(RoutesConfig routes) {
    routes.get("/", call -> send(call, "index.html"));
    routes.get(
        "/assets/<name>",
        call -> {
          send(call, "assets/" + call.pathParam("name"));
          // Their names change with their content.
          call.header(Header.CACHE_CONTROL, "max-age=31536000, immutable");
        });
  }

  private static void send(Context call, String name) {
    InputStream file =
        ASSET.matcher(name).matches() ? Page.class.getResourceAsStream(FOLDER + name) : null;
    if (file == null) {
      throw new Refusal(HttpStatus.NOT_FOUND, "the page has no file " + name);
    }
    ContentType type = ContentType.contentTypeByExtension(Files.getFileExtension(name));
    call.contentType(Objects.requireNonNullElse(type, ContentType.APPLICATION_OCTET_STREAM))
        .result(file);
  }
}
