package org.lib5839.robot.log.internal;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Request;
import org.lib5839.core.io.Request.CalibrateImu;
import org.lib5839.core.io.Request.ControllerText;
import org.lib5839.core.io.Request.DrawLine;
import org.lib5839.core.io.Request.DrawText;
import org.lib5839.core.io.Request.FillCircle;
import org.lib5839.core.io.Request.FillRectangle;
import org.lib5839.core.io.Request.Rumble;
import org.lib5839.core.io.Request.TextSize;

/** A tick's requests as text: one a line, as a word, its numbers and then any text. */
public final class RequestText {
  private RequestText() {}

  /** Returns the text for some requests. */
  public static String format(List<Request> requests) {
    return format(requests, new StringBuilder());
  }

  /** Like {@link #format(List)}, with a buffer to use again, for a screen that keeps changing. */
  public static String format(List<Request> requests, StringBuilder out) {
    out.setLength(0);
    for (int i = 0; i < requests.size(); i++) {
      Request request = requests.get(i);
      out.append(out.isEmpty() ? "" : "\n");
      if (request instanceof FillRectangle r) {
        append(out, "rectangle", r.x(), r.y());
        append(out, "", r.width(), r.height()).append(' ').append(r.color());
      } else if (request instanceof DrawLine r) {
        append(out, "line", r.x0(), r.y0());
        append(out, "", r.x1(), r.y1()).append(' ').append(r.color());
      } else if (request instanceof FillCircle r) {
        append(out, "circle", r.x(), r.y());
        append(out, "", r.radius(), r.color());
      } else if (request instanceof DrawText r) {
        append(out, "text", r.x(), r.y());
        append(out, "", r.color(), r.background());
        out.append(' ').append(r.size().name()).append(' ').append(oneLine(r.text()));
      } else if (request instanceof ControllerText r) {
        append(out, "controller", r.controller().index(), r.line());
        out.append(' ').append(oneLine(r.text()));
      } else if (request instanceof Rumble r) {
        out.append("rumble ").append(r.controller().index());
        out.append(' ').append(oneLine(r.pattern()));
      } else {
        out.append("calibrate ").append(((CalibrateImu) request).port().index());
      }
    }
    return out.toString();
  }

  /** Returns the requests in a text, without any that are damaged or from a later release. */
  public static List<Request> parse(String text) {
    return text.lines().map(RequestText::parseLine).flatMap(Optional::stream).toList();
  }

  private static Optional<Request> parseLine(String line) {
    try {
      return Optional.ofNullable(request(line));
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      return Optional.empty();
    }
  }

  private static @Nullable Request request(String line) {
    String[] w = line.split(" ", 7);
    return switch (w[0]) {
      case "rectangle" -> new FillRectangle(at(w, 1), at(w, 2), at(w, 3), at(w, 4), at(w, 5));
      case "line" -> new DrawLine(at(w, 1), at(w, 2), at(w, 3), at(w, 4), at(w, 5));
      case "circle" -> new FillCircle(at(w, 1), at(w, 2), at(w, 3), at(w, 4));
      case "text" ->
          new DrawText(at(w, 1), at(w, 2), TextSize.valueOf(w[5]), at(w, 3), at(w, 4), w[6]);
      case "controller" ->
          new ControllerText(Port.all().get(at(w, 1)), at(w, 2), line.split(" ", 4)[3]);
      case "rumble" -> new Rumble(Port.all().get(at(w, 1)), line.split(" ", 3)[2]);
      case "calibrate" -> new CalibrateImu(Port.all().get(at(w, 1)));
      default -> null;
    };
  }

  private static int at(String[] words, int index) {
    return Integer.parseInt(words[index]);
  }

  @CanIgnoreReturnValue
  private static StringBuilder append(StringBuilder out, String word, int first, int second) {
    return out.append(word).append(' ').append(first).append(' ').append(second);
  }

  private static String oneLine(String text) {
    return text.replace('\n', ' ').replace('\r', ' ');
  }
}
