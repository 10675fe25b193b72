package org.lib5839.robot.screen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.lib5839.core.Alerts;
import org.lib5839.core.io.Request.TextSize;
import org.lib5839.robot.screen.Canvas.Style;

/** Lists the alerts with their messages: a crash first, and then the newest. */
final class AlertsView implements View {
  static final String CRASH = "program/exception";

  private static final int WIDTH = RIGHT - LEFT;
  private static final int COLUMNS = 48;
  private static final int MOST_LINES = 9;
  private static final int LINE = 16;
  private static final int GAP = 4;
  private static final Box FOOT = new Box(LEFT + 86, View.row(4), WIDTH - 2 * 86, ROW);

  private record Card(String name, List<String> lines) {
    int height() {
      return LINE * (1 + lines.size()) + 10;
    }
  }

  private final Alerts alerts;
  private int page;

  AlertsView(Alerts alerts) {
    this.alerts = alerts;
  }

  static List<String> inOrder(Alerts alerts) {
    List<String> names = new ArrayList<>(alerts.active().keySet());
    Collections.reverse(names);
    names.sort(Comparator.comparing(name -> !name.equals(CRASH)));
    return names;
  }

  void rewind() {
    page = 0;
  }

  @Override
  public long stamp() {
    return View.mix(page, alerts.active().hashCode());
  }

  @Override
  public void draw(Canvas canvas) {
    List<Card> cards =
        inOrder(alerts).stream()
            .map(
                name ->
                    new Card(
                        name,
                        Text.wrap(alerts.active().getOrDefault(name, ""), COLUMNS, MOST_LINES)))
            .toList();
    if (cards.isEmpty()) {
      canvas.plate(
          new Box(LEFT, View.row(0), WIDTH, FOOT.bottom() - View.row(0)), Style.QUIET, "No alerts");
      return;
    }
    List<List<Card>> pages =
        paginate(cards, FOOT.bottom()).size() == 1
            ? List.of(cards)
            : paginate(cards, FOOT.y() - GAP);
    page = Math.min(page, pages.size() - 1);
    int top = View.row(0);
    for (Card card : pages.get(page)) {
      drawCard(canvas, card, top);
      top += card.height() + GAP;
    }
    if (pages.size() > 1) {
      canvas.pager(FOOT, page, pages.size(), way -> page = Math.floorMod(page + way, pages.size()));
    }
  }

  private static List<List<Card>> paginate(List<Card> cards, int bottom) {
    List<List<Card>> pages = new ArrayList<>();
    int top = bottom;
    for (Card card : cards) {
      if (top + card.height() > bottom) {
        pages.add(new ArrayList<>());
        top = View.row(0);
      }
      pages.get(pages.size() - 1).add(card);
      top += card.height() + GAP;
    }
    return pages;
  }

  private static void drawCard(Canvas canvas, Card card, int top) {
    int color = card.name().equals(CRASH) ? Theme.RED : Theme.WARNING;
    int width = COLUMNS * Text.width(TextSize.SMALL);
    canvas.panel(new Box(LEFT, top, WIDTH, card.height()), Theme.PANEL);
    canvas.fill(new Box(LEFT, top, 4, card.height()), color);
    canvas.text(
        LEFT + 14, top + 5, width, TextSize.SMALL, new Style(Theme.PANEL, color), card.name());
    for (int i = 0; i < card.lines().size(); i++) {
      canvas.text(
          LEFT + 14,
          top + 5 + LINE * (i + 1),
          width,
          TextSize.SMALL,
          new Style(Theme.PANEL, Theme.TEXT),
          card.lines().get(i));
    }
  }
}
