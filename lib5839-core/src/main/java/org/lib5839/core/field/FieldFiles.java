package org.lib5839.core.field;

import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.inchesPerSecond;
import static org.lib5839.core.units.Units.kilograms;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.Mass;

/**
 * Reads and writes a {@link FieldMap} as text, one thing a line, in inches from the field's centre.
 *
 * <pre>
 * lib5839-field 1
 * walls 140.4 140.4
 * box "long goal" at 0 48 size 48 6
 * piece ball at 24 24, 24 -24 diameter 3.25
 * </pre>
 */
public final class FieldFiles {
  /** The size limit of a field file, in bytes. */
  public static final int SIZE_LIMIT = 1_000_000;

  private static final String FORMAT = "lib5839-field";
  private static final int VERSION = 1;
  private static final String NO_HEADER =
      "this is not a field file; its first line must be '" + FORMAT + " " + VERSION + "'";

  private FieldFiles() {}

  /** Reads a map, or throws a {@link BadFileException} that names the line and the mend. */
  public static FieldMap read(Asset file) {
    if (file.length() > SIZE_LIMIT) {
      throw new BadFileException(
          file.name(), "a field file may be at most 1 MB; check that it is the right one");
    }
    List<String> lines = file.lines();
    FieldMap map = FieldMap.standard();
    int statements = 0;
    for (int i = 0; i < lines.size(); i++) {
      FieldLine line = new FieldLine(lines.get(i));
      if (line.kind().isEmpty()) {
        continue;
      }
      try {
        if (statements == 0) {
          checkHeader(line);
        } else if (statements == 1 && line.kind().equals("walls")) {
          List<Double> size = line.bareNumbers(2);
          map = FieldMap.empty(inches(size.get(0)), inches(size.get(1)));
        } else {
          map = add(map, line);
        }
      } catch (IllegalArgumentException e) {
        throw new BadFileException(file.name(), i + 1, String.valueOf(e.getMessage()), e);
      }
      statements++;
    }
    if (statements == 0) {
      throw new BadFileException(file.name(), NO_HEADER);
    }
    return map;
  }

  /** Returns the text that {@link #read} takes, with each number to six decimal places. */
  public static String toText(FieldMap map) {
    List<String> lines = new ArrayList<>();
    lines.add(FORMAT + " " + VERSION);
    lines.add("# Inches from the centre of the field; masses in kilograms.");
    lines.add("walls " + text(map.width()) + " " + text(map.height()));
    for (Obstacle obstacle : map.obstacles()) {
      if (obstacle instanceof Obstacle.Circle circle) {
        lines.add(
            "circle \"%s\" at %s diameter %s"
                .formatted(circle.name(), text(circle.center()), text(circle.diameter())));
      } else if (obstacle instanceof Obstacle.Polygon polygon) {
        lines.add("polygon \"%s\" corners %s".formatted(polygon.name(), text(polygon.corners())));
      }
    }
    for (GamePiece piece : map.pieces()) {
      lines.add(
          "piece \"%s\" at %s diameter %s mass %s bounce %s friction %s"
              .formatted(
                  piece.name(),
                  text(piece.position()),
                  text(piece.diameter()),
                  text(piece.mass().kilograms()),
                  text(piece.bounce()),
                  text(piece.friction())));
    }
    for (OtherRobot robot : map.otherRobots()) {
      lines.add(
          "robot \"%s\" size %s speed %s route %s"
              .formatted(
                  robot.name(),
                  text(robot.size()),
                  text(robot.speed().inchesPerSecond()),
                  text(robot.route())));
    }
    return String.join("\n", lines) + "\n";
  }

  private static void checkHeader(FieldLine line) {
    if (!line.kind().equals(FORMAT)) {
      throw new IllegalArgumentException(NO_HEADER);
    }
    double version = line.bareNumbers(1).get(0);
    if (version != VERSION) {
      throw new IllegalArgumentException(
          "this release reads version "
              + VERSION
              + " of the format, not "
              + text(version)
              + "; update lib5839");
    }
  }

  private static FieldMap add(FieldMap map, FieldLine line) {
    return switch (line.kind()) {
      case "box" -> {
        String name = line.nameAnd("at", "size", "turn");
        Vector2 size = line.point("size");
        Rotation turn = Rotation.of(degrees(-line.number("turn", 0)));
        yield map.with(Obstacle.box(name, line.point("at"), size.xLength(), size.yLength(), turn));
      }
      case "circle" -> {
        String name = line.nameAnd("at", "diameter");
        yield map.with(
            new Obstacle.Circle(name, line.point("at"), inches(line.number("diameter"))));
      }
      case "polygon" ->
          map.with(new Obstacle.Polygon(line.nameAnd("corners"), line.points("corners")));
      case "piece" -> map.with(pieces(line));
      case "robot" -> {
        String name = line.nameAnd("size", "speed", "route");
        yield map.with(
            new OtherRobot(
                name,
                inches(line.number("size", 15)),
                inchesPerSecond(line.number("speed", 30)),
                line.points("route")));
      }
      case "walls" ->
          throw new IllegalArgumentException("give 'walls' once, straight after the first line");
      default ->
          throw new IllegalArgumentException(
              FieldLine.shown(line.kind())
                  + " is not a kind of thing; use walls, box, circle, polygon, piece or robot");
    };
  }

  private static GamePiece[] pieces(FieldLine line) {
    String name = line.nameAnd("at", "diameter", "mass", "bounce", "friction");
    GamePiece usual = GamePiece.of(name, Vector2.ZERO, inches(line.number("diameter")));
    Mass mass = kilograms(line.number("mass", usual.mass().kilograms()));
    double bounce = line.number("bounce", usual.bounce());
    double friction = line.number("friction", usual.friction());
    return line.points("at").stream()
        .map(place -> new GamePiece(name, place, usual.diameter(), mass, bounce, friction))
        .toArray(GamePiece[]::new);
  }

  private static String text(List<Vector2> points) {
    return points.stream().map(FieldFiles::text).collect(Collectors.joining(", "));
  }

  private static String text(Vector2 point) {
    return text(point.xLength()) + " " + text(point.yLength());
  }

  private static String text(Length length) {
    return text(length.inches());
  }

  private static String text(double value) {
    return BigDecimal.valueOf(value)
        .setScale(6, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
