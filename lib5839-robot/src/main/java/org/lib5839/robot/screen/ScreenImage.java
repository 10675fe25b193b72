package org.lib5839.robot.screen;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.lib5839.core.asset.AtomicFiles;
import org.lib5839.core.io.Request;

/**
 * A picture of the Brain's screen, built up from requests. Text fills the same cells as on the
 * Brain, but in this computer's monospace font, so the Java runtime must have fonts.
 */
public final class ScreenImage {
  /** A monospace glyph is about this wide for its point size. */
  private static final float GLYPH_WIDTH = 0.6f;

  private static final float BASELINE = 0.78f;

  private final BufferedImage image =
      new BufferedImage(Box.SCREEN.width(), Box.SCREEN.height(), BufferedImage.TYPE_INT_RGB);

  /** Makes a black screen of 480 by 240 pixels. */
  public ScreenImage() {}

  /** Draws requests in order, and ignores those that are not for the screen. */
  @CanIgnoreReturnValue
  public ScreenImage draw(List<Request> requests) {
    Graphics2D pen = image.createGraphics();
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    for (Request request : requests) {
      if (request instanceof Request.FillRectangle r) {
        pen.setColor(new Color(r.color()));
        pen.fillRect(r.x(), r.y(), r.width(), r.height());
      } else if (request instanceof Request.DrawLine l) {
        pen.setColor(new Color(l.color()));
        pen.drawLine(l.x0(), l.y0(), l.x1(), l.y1());
      } else if (request instanceof Request.FillCircle circle) {
        fillCircle(pen, circle);
      } else if (request instanceof Request.DrawText text) {
        drawText(pen, text);
      }
    }
    pen.dispose();
    return this;
  }

  /** Returns a pixel's colour as 0xRRGGBB, from the top left. */
  public int pixel(int x, int y) {
    return image.getRGB(x, y) & 0xFFFFFF;
  }

  /** Returns the picture as a PNG file's bytes. */
  public byte[] toPng() {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return png.toByteArray();
  }

  /** Saves the picture as a PNG file, atomically. */
  public void save(Path file) throws IOException {
    AtomicFiles.write(file, toPng());
  }

  private static void fillCircle(Graphics2D pen, Request.FillCircle circle) {
    pen.setColor(new Color(circle.color()));
    double reach = circle.radius() + 0.4;
    int last = Math.min(Box.SCREEN.height() - 1, circle.y() + circle.radius());
    for (int y = Math.max(0, circle.y() - circle.radius()); y <= last; y++) {
      double rise = y - circle.y();
      int half = (int) Math.sqrt(reach * reach - rise * rise);
      pen.fillRect(circle.x() - half, y, 2 * half + 1, 1);
    }
  }

  private static void drawText(Graphics2D pen, Request.DrawText text) {
    Box box = Box.around(text);
    int width = Text.width(text.size());
    pen.setColor(new Color(text.background()));
    pen.fillRect(box.x(), box.y(), box.width(), box.height());
    pen.setColor(new Color(text.color()));
    pen.setFont(new Font(Font.MONOSPACED, Font.PLAIN, (int) (width / GLYPH_WIDTH)));
    pen.setClip(box.x(), box.y(), box.width(), box.height());
    for (int i = 0; i < text.text().length(); i++) {
      char c = text.text().charAt(i);
      pen.drawString(
          c < ' ' || c > '~' ? "?" : String.valueOf(c),
          box.x() + i * width,
          box.y() + (int) (BASELINE * box.height()));
    }
    pen.setClip(null);
  }
}
