package org.lib5839.robot.screen;

import static org.lib5839.core.units.Units.inches;

import java.util.List;
import org.lib5839.core.description.Body;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.field.Obstacle;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.Request;
import org.lib5839.core.units.Length;
import org.lib5839.robot.Robot;

/** The field from above, in a square of the screen. Anything beyond it is drawn at its edge. */
final class FieldView {
  private static final double TILE = inches(23.5).meters();
  private static final int FLOOR = 0x1B2436;
  private static final int PIECE = 0x8A7440;

  // A crowded map must not hold up the link.
  private static final int MOST_EDGES = 120;
  private static final int MOST_PIECES = 60;

  private final FieldMap field;
  private final Body body;
  private final Box walls;
  private final double pixelsPerMeter;
  private final Layer scenery = new Layer();

  FieldView(Robot robot, Box square) {
    field = robot.field();
    body = robot.devices().description().body();
    double side = Math.max(field.width().meters(), field.height().meters());
    pixelsPerMeter = (square.width() - 4) / side;
    walls =
        square.inset(
            (int) ((side - field.width().meters()) * pixelsPerMeter / 2),
            (int) ((side - field.height().meters()) * pixelsPerMeter / 2));
  }

  void drawField(Canvas canvas, int wallColor) {
    scenery.drawOn(canvas, wallColor, layer -> drawScenery(layer, wallColor));
  }

  private void drawScenery(Canvas canvas, int wallColor) {
    Box floor = walls.inset(2, 2);
    canvas.fill(walls, wallColor);
    canvas.fill(floor, FLOOR);
    for (int seam = -2; seam <= 2; seam++) {
      if (Math.abs(seam * TILE) < field.width().meters() / 2) {
        canvas.fill(new Box(x(seam * TILE), floor.y(), 1, floor.height()), Theme.GRID);
      }
      if (Math.abs(seam * TILE) < field.height().meters() / 2) {
        canvas.fill(new Box(floor.x(), y(seam * TILE), floor.width(), 1), Theme.GRID);
      }
    }
    int edges = 0;
    for (int i = 0; i < field.obstacles().size() && edges < MOST_EDGES; i++) {
      if (field.obstacles().get(i) instanceof Obstacle.Circle circle) {
        dot(canvas, circle.center(), pixels(circle.diameter().times(0.5)), Theme.FAINT);
        edges++;
      } else if (field.obstacles().get(i) instanceof Obstacle.Polygon polygon) {
        List<Vector2> corners = polygon.corners();
        for (int c = 0; c < corners.size() && edges++ < MOST_EDGES; c++) {
          line(canvas, corners.get(c), corners.get((c + 1) % corners.size()), Theme.FAINT);
        }
      }
    }
    field.pieces().stream()
        .limit(MOST_PIECES)
        .forEach(
            piece ->
                dot(
                    canvas,
                    piece.position(),
                    Math.min(3, pixels(piece.diameter().times(0.5))),
                    PIECE));
  }

  /** Draws the robot's outline and an arrow to its front: in amber at the wall, if it is beyond. */
  void drawRobot(Canvas canvas, Pose actual) {
    double front = body.length().meters() / 2;
    double side = body.width().meters() / 2;
    boolean inside = field.contains(actual.position());
    int color = inside ? Theme.TEXT : Theme.WARNING;
    double mostX = field.width().meters() / 2 - Math.hypot(front, side);
    double mostY = field.height().meters() / 2 - Math.hypot(front, side);
    Pose pose =
        inside
            ? actual
            : new Pose(
                new Vector2(
                    Math.max(-mostX, Math.min(mostX, actual.x())),
                    Math.max(-mostY, Math.min(mostY, actual.y()))),
                actual.heading());
    Vector2 frontLeft = pose.toField(new Vector2(front, side));
    Vector2 backLeft = pose.toField(new Vector2(-front, side));
    Vector2 backRight = pose.toField(new Vector2(-front, -side));
    Vector2 frontRight = pose.toField(new Vector2(front, -side));
    line(canvas, frontLeft, backLeft, color);
    line(canvas, backLeft, backRight, color);
    line(canvas, backRight, frontRight, color);
    line(canvas, frontRight, frontLeft, color);
    Vector2 tip = pose.toField(new Vector2(0.7 * front, 0));
    stroke(canvas, pose.toField(new Vector2(-0.3 * front, 0.5 * side)), tip, color);
    stroke(canvas, pose.toField(new Vector2(-0.3 * front, -0.5 * side)), tip, color);
  }

  void line(Canvas canvas, Vector2 from, Vector2 to, int color) {
    canvas.add(lineOf(from, to, color));
  }

  Request lineOf(Vector2 from, Vector2 to, int color) {
    return new Request.DrawLine(x(from.x()), y(from.y()), x(to.x()), y(to.y()), color);
  }

  void stroke(Canvas canvas, Vector2 from, Vector2 to, int color) {
    canvas.stroke(x(from.x()), y(from.y()), x(to.x()), y(to.y()), color);
  }

  /** Draws a disc, made smaller where it would cross a wall. */
  void dot(Canvas canvas, Vector2 center, int radius, int color) {
    int x = x(center.x());
    int y = y(center.y());
    int room =
        Math.min(
            Math.min(x - walls.x(), walls.right() - 1 - x),
            Math.min(y - walls.y(), walls.bottom() - 1 - y));
    canvas.dot(x, y, Math.max(1, Math.min(radius, room)), color);
  }

  private int pixels(Length length) {
    return (int) Math.round(length.meters() * pixelsPerMeter);
  }

  private int x(double meters) {
    return clamp(walls.centerX() + meters * pixelsPerMeter, walls.x() + 2, walls.right() - 3);
  }

  private int y(double meters) {
    return clamp(walls.centerY() - meters * pixelsPerMeter, walls.y() + 2, walls.bottom() - 3);
  }

  private static int clamp(double pixel, int first, int last) {
    return (int) Math.max(first, Math.min(last, Math.round(pixel)));
  }
}
