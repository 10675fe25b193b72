package org.lib5839.robot.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lib5839.core.io.Request;

class RepaintTest {
  private static final int SIDE = 64;

  /** Shapes crowd into one corner, in few colours, so that every kind of overlap comes up. */
  @Property(seed = "5839", tries = 150)
  void changesAddUpToTheNewPicture(@ForAll long seed) {
    Random random = new Random(seed);
    List<Consumer<Canvas>> shapes =
        new ArrayList<>(Stream.generate(() -> shape(random)).limit(25).toList());
    Repaint repaint = new Repaint();
    ScreenImage screen = new ScreenImage().draw(repaint.to(picture(shapes)));
    for (int frame = 0; frame < 4; frame++) {
      shapes.remove(random.nextInt(shapes.size()));
      shapes.add(random.nextInt(shapes.size()), shape(random));
      if (random.nextInt(3) == 0) {
        Collections.swap(shapes, random.nextInt(shapes.size()), random.nextInt(shapes.size()));
      }
      List<Request> after = picture(shapes);
      screen.draw(repaint.to(after));
      assertThat(pixels(screen)).isEqualTo(pixels(new ScreenImage().draw(after)));
      assertThat(repaint.to(after)).isEmpty();
    }
  }

  @Test
  void aTrailThatMovesOnIsNotDrawnAgainAlongItsLength() {
    Function<Integer, List<Request>> trailFrom =
        first ->
            picture(
                IntStream.range(first, first + 100)
                    .<Consumer<Canvas>>mapToObj(
                        i -> canvas -> canvas.line(4 * i, i, 4 * i + 4, i + 1, Theme.ACCENT))
                    .toList());
    Repaint repaint = new Repaint();
    assertThat(repaint.to(trailFrom.apply(0))).isEqualTo(trailFrom.apply(0));
    assertThat(repaint.to(trailFrom.apply(1))).hasSize(3);
    repaint.forget();
    assertThat(repaint.to(trailFrom.apply(1))).isEqualTo(trailFrom.apply(1));
  }

  private static List<Request> picture(List<Consumer<Canvas>> shapes) {
    Canvas canvas = new Canvas();
    canvas.fill(Box.SCREEN, 0);
    shapes.forEach(shape -> shape.accept(canvas));
    // Enough that never changes, so that drawing everything again is not the cheaper way.
    IntStream.range(0, 200).forEach(i -> canvas.line(i, 230, i, 235, Theme.TEXT));
    return canvas.shapes();
  }

  private static Consumer<Canvas> shape(Random random) {
    int x = 4 * random.nextInt(8);
    int y = 4 * random.nextInt(8);
    int a = 1 + random.nextInt(24);
    int b = 1 + random.nextInt(24);
    int color = 0x404040 * random.nextInt(3);
    return switch (random.nextInt(4)) {
      case 0 -> canvas -> canvas.fill(new Box(x, y, a, b), color);
      case 1 -> canvas -> canvas.line(x, y, a, b, color);
      case 2 -> canvas -> canvas.dot(x, y, a / 3, color);
      default ->
          canvas ->
              canvas.text(
                  x / 16 * 16,
                  y / 16 * 16,
                  40,
                  b % 2 == 0 ? Request.TextSize.SMALL : Request.TextSize.MEDIUM,
                  new Canvas.Style(color, Theme.TEXT),
                  String.valueOf(a * b));
    };
  }

  private static int[] pixels(ScreenImage image) {
    return IntStream.range(0, SIDE * SIDE).map(i -> image.pixel(i % SIDE, i / SIDE)).toArray();
  }
}
