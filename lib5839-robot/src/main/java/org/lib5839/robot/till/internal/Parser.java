package org.lib5839.robot.till.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.BadFileException;

/** Reads Till text. Indentation, blank lines and the case of its own words mean nothing. */
public final class Parser {
  private final List<Line> lines;
  private int next;

  /** The first block whose {@code end} stands left of it, and so probably belongs to another. */
  private @Nullable Line suspect;

  private Parser(List<Line> lines) {
    this.lines = lines;
  }

  /**
   * Parses a file.
   *
   * @throws BadFileException at the first mistake, with its line and its mend
   */
  public static Program parse(Asset file) {
    if (file.text().length() > Limits.CHARACTERS) {
      throw new BadFileException(
          file.name(), "the program is over " + Limits.CHARACTERS + " characters; shorten it");
    }
    List<String> texts = file.lines();
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < texts.size(); i++) {
      Line line = Line.cut(file.name(), i + 1, texts.get(i));
      if (!line.tokens().isEmpty() || line.comment().isPresent()) {
        lines.add(line);
      }
      if (lines.size() > Limits.LINES) {
        throw line.fault("the program is over " + Limits.LINES + " lines; shorten it");
      }
    }
    return new Program(
        file.name(), Program.digestOf(texts), new Parser(lines).scripts(file.name()));
  }

  private List<Node> scripts(String file) {
    List<Node> scripts = new ArrayList<>();
    checkVersion(file, advance(scripts));
    for (Line line = advance(scripts); line != null; line = advance(scripts)) {
      if (line.startsWith("end") || line.startsWith("else")) {
        throw line.fault("this belongs to no block; delete it, or an extra 'end' above it");
      }
      Node event = LineParser.parse(line);
      if (event.form().shape() != Shape.EVENT) {
        throw line.fault(
            "this is outside every script; put it between an event such as 'when autonomous' and its 'end'");
      }
      suspect = null;
      scripts.add(filled(event, line, 0));
    }
    return scripts;
  }

  private static void checkVersion(String file, @Nullable Line first) {
    if (first == null
        || !first.startsWith("till")
        || first.tokens().size() != 2
        || !first.tokens().get(1).text().matches("[1-9]\\d{0,5}")) {
      throw new BadFileException(
          file,
          first == null ? 1 : first.number(),
          "a program begins with its version; add the line: till " + Program.VERSION);
    }
    int version = Integer.parseInt(first.tokens().get(1).text());
    if (version > Program.VERSION) {
      throw first.fault(
          "this is Till %d, and this release reads up to Till %d; update lib5839"
              .formatted(version, Program.VERSION));
    }
  }

  /** Returns the next line that has tokens. Comments up to and on it go in a list. */
  private @Nullable Line advance(List<Node> comments) {
    while (next < lines.size()) {
      Line line = lines.get(next++);
      line.comment()
          .ifPresent(
              text -> comments.add(Node.of(Form.COMMENT, line.number(), List.of(text), List.of())));
      if (!line.tokens().isEmpty()) {
        return line;
      }
    }
    return null;
  }

  /** Reads the commands of a block, up to and with its {@code end}. */
  private Node filled(Node head, Line opener, int depth) {
    if (depth >= Limits.BLOCK_DEPTH) {
      throw opener.fault(
          "blocks are over %d deep here, counting each 'else if'; move some out"
              .formatted(Limits.BLOCK_DEPTH));
    }
    List<Node> body = new ArrayList<>();
    List<Node> otherwise = new ArrayList<>();
    Line closer = commands(body, opener, depth);
    Form form = head.form();
    if (closer.startsWith("else")) {
      if (form != Form.IF) {
        throw closer.fault("this 'else' has no 'if'; look for a missing or extra 'end' above it");
      }
      form = Form.IF_ELSE;
      Line rest = closer.withoutFirst();
      if (rest.startsWith("if")) {
        otherwise.add(filled(LineParser.parse(rest), rest, depth + 1));
      } else {
        requireAlone(closer);
        Line last = commands(otherwise, opener, depth);
        if (last.startsWith("else")) {
          throw last.fault("this 'if' has had its 'else'; make the earlier one an 'else if'");
        }
      }
    }
    return new Node(
        form, head.line(), head.fields(), head.inputs(), head.options(), body, otherwise);
  }

  /** Reads commands into a list, and returns the {@code end} or {@code else} that follows them. */
  private Line commands(List<Node> into, Line opener, int depth) {
    for (Line line = advance(into); line != null; line = advance(into)) {
      if (line.startsWith("else")) {
        return line;
      }
      if (line.startsWith("end")) {
        requireAlone(line);
        suspect = suspect == null && line.indent() < opener.indent() ? opener : suspect;
        return line;
      }
      Node command = LineParser.parse(line);
      if (command.form().shape() == Shape.EVENT) {
        break;
      }
      into.add(command.form().shape().hasBody() ? filled(command, line, depth + 1) : command);
    }
    throw Objects.requireNonNullElse(suspect, opener)
        .fault("this block is never closed; add a line 'end' after its last command");
  }

  private static void requireAlone(Line line) {
    if (line.tokens().size() > 1) {
      throw line.fault(
          "%s stands alone on its line; move or delete what follows it"
              .formatted(Words.quote(line.tokens().get(0).text())));
    }
  }
}
