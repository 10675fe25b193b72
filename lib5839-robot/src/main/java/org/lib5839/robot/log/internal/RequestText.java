package org.lib5839.robot.log.internal;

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
    StringBuilder out = new StringBuilder();
    for (Request request : requests) {
      out.append(out.isEmpty() ? "" : "\n");
      if (request instanceof FillRectangle r) {
        append(out, "rectangle", r.x(), r.y(), r.width(), r.height(), r.color());
      } else if (request instanceof DrawLine r) {
        append(out, "line", r.x0(), r.y0(), r.x1(), r.y1(), r.color());
      } else if (request instanceof FillCircle r) {
        append(out, "circle", r.x(), r.y(), r.radius(), r.color());
      } else if (request instanceof DrawText r) {
        append(out, "text", r.x(), r.y(), r.color(), r.background());
        out.append(' ').append(r.size().name()).append(' ').append(oneLine(r.text()));
      } else if (request instanceof ControllerText r) {
        append(out, "controller", r.controller().index(), r.line());
        out.append(' ').append(oneLine(r.text()));
      } else if (request instanceof Rumble r) {
        append(out, "rumble", r.controller().index());
        out.append(' ').append(oneLine(r.pattern()));
      } else {
        append(out, "calibrate", ((CalibrateImu) request).port().index());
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

  private static void append(StringBuilder out, String word, int... numbers) {
    out.append(word);
    for (int number : numbers) {
      out.append(' ').append(number);
    }
  }

  private static String oneLine(String text) {
    return text.replace('\n', ' ').replace('\r', ' ');
  }
}
