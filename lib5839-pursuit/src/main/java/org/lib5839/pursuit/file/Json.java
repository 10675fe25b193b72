package org.lib5839.pursuit.file;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.lib5839.core.asset.BadFileException;

/** A JSON value that knows its line, which Jackson's own tree does not, so faults are located. */
final class Json {
  private static final int MAX_DEPTH = 64;
  private static final int MAX_VALUES = 2_000_000;
  private static final Pattern PARSER_JARGON =
      Pattern.compile("(?s)(: enable| \\(for |\\s*\\(start marker|, from `|\n).*");
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private final Source source;
  private final String key;
  private final int line;
  private final JsonToken kind;
  private final String text;
  private final List<Json> children;

  private Json(
      Source source, String key, int line, JsonToken kind, String text, List<Json> children) {
    this.source = source;
    this.key = key;
    this.line = line;
    this.kind = kind;
    this.text = text;
    this.children = children;
  }

  /** Parses a whole file, which must hold one value. */
  static Json parse(Source source, String text) {
    return new Reader(source, 0).read(text, /* alone= */ true);
  }

  /** Parses the value that starts a text on one line of a file, whatever follows it. */
  static Json parseEmbedded(Source source, int line, String text) {
    return new Reader(source, line - 1).read(text, /* alone= */ false);
  }

  int line() {
    return line;
  }

  /** Returns a member, unless it is missing or null. */
  Optional<Json> find(String name) {
    expect(kind == JsonToken.START_OBJECT, "an object in { }");
    return children.stream()
        .filter(child -> child.key.equals(name) && child.kind != JsonToken.VALUE_NULL)
        .findFirst();
  }

  Json get(String name) {
    return find(name).orElseThrow(() -> fault("has no \"" + name + "\"; add it"));
  }

  /** Refuses any other member, since a misspelt limit must not pass for no limit. */
  void allowOnly(String... names) {
    expect(kind == JsonToken.START_OBJECT, "an object in { }");
    for (Json child : children) {
      if (!List.of(names).contains(child.key)) {
        throw child.fault("is not known here; use one of " + String.join(", ", names));
      }
    }
  }

  List<Json> items() {
    expect(kind == JsonToken.START_ARRAY, "a list in [ ]");
    return children;
  }

  /** Returns the items of a member that is a list; a missing one has none. */
  List<Json> items(String name) {
    return find(name).map(Json::items).orElse(List.of());
  }

  double number() {
    expect(
        kind.isNumeric() && !text.endsWith("INF") && Double.isFinite(Double.parseDouble(text)),
        "a finite number");
    return Double.parseDouble(text);
  }

  double number(double min, double max) {
    double value = number();
    expect(value >= min && value <= max, "from " + Decimals.of(min) + " to " + Decimals.of(max));
    return value;
  }

  /** Returns a string, or a number or a boolean as it is written. */
  String text() {
    expect(kind.isScalarValue() && kind != JsonToken.VALUE_NULL, "text in quotes");
    return text;
  }

  /** Returns a member that is true or false; a missing one is false. */
  boolean flag(String name) {
    Optional<Json> member = find(name);
    member.ifPresent(value -> value.expect(value.kind.isBoolean(), "true or false"));
    return member.isPresent() && member.get().kind == JsonToken.VALUE_TRUE;
  }

  /** Builds something from this value, and blames this line if that is refused. */
  <T> T build(Supplier<T> build) {
    return source.at(line, build);
  }

  BadFileException fault(String predicate) {
    return source.fault(line, (key.isEmpty() ? "the JSON" : Excerpt.of(key)) + " " + predicate);
  }

  private void expect(boolean holds, String wanted) {
    if (!holds) {
      throw fault(
          "must be "
              + wanted
              + ", but is "
              + (kind == JsonToken.VALUE_STRING ? "the text " : "")
              + Excerpt.of(text));
    }
  }

  private static final class Reader {
    private final Source source;
    private final int linesBefore;
    private int values;

    Reader(Source source, int linesBefore) {
      this.source = source;
      this.linesBefore = linesBefore;
    }

    Json read(String text, boolean alone) {
      try (JsonParser parser = FACTORY.createParser(text)) {
        try {
          if (parser.nextToken() == null) {
            throw source.fault(linesBefore + 1, "the JSON is missing");
          }
          Json root = value(parser, "", 0);
          if (alone && parser.nextToken() != null) {
            throw source.fault(
                lineOf(parser), "there is more after the end of the JSON; remove it");
          }
          return root;
        } catch (JsonProcessingException e) {
          throw source.fault(
              linesBefore + parser.currentLocation().getLineNr(),
              "the JSON is damaged: " + plainly(e));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    private Json value(JsonParser parser, String key, int depth) throws IOException {
      JsonToken kind = parser.currentToken();
      int line = lineOf(parser);
      if (depth > MAX_DEPTH || ++values > MAX_VALUES) {
        throw source.fault(
            line,
            "the JSON is over "
                + MAX_DEPTH
                + " levels deep or has over "
                + MAX_VALUES
                + " values; check that this is a path file");
      }
      String text = parser.getText();
      List<Json> children = kind.isStructStart() ? new ArrayList<>() : List.of();
      while (kind.isStructStart() && !parser.nextToken().isStructEnd()) {
        if (parser.currentToken() != JsonToken.FIELD_NAME) {
          children.add(
              value(
                  parser, kind == JsonToken.START_OBJECT ? parser.currentName() : key, depth + 1));
        }
      }
      return new Json(source, key, line, kind, text, children);
    }

    private int lineOf(JsonParser parser) {
      return linesBefore + parser.currentTokenLocation().getLineNr();
    }

    private static String plainly(JsonProcessingException e) {
      return e instanceof JsonEOFException
          ? "it is cut short"
          : PARSER_JARGON.matcher(e.getOriginalMessage()).replaceFirst("");
    }
  }
}
