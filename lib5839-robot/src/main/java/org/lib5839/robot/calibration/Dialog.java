package org.lib5839.robot.calibration;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;

/** Puts prompts to the person, and holds what they have typed. */
final class Dialog {
  private static final double MOST_SECONDS_TO_ANSWER = 300;
  private static final int MOST_UNREAD = 16;
  private static final Set<String> STOP_WORDS = Set.of("q", "quit", "stop");

  private final Guide guide;
  private final Deque<String> unread = new ArrayDeque<>();

  Dialog(Guide guide) {
    this.guide = guide;
  }

  void hear(String text) {
    if (unread.size() < MOST_UNREAD) {
      unread.add(text.strip());
    }
  }

  /** Returns whether something has been typed that no prompt asked for. */
  boolean isInterrupted() {
    return !unread.isEmpty();
  }

  /** Asks, lets ticks pass until the answer comes, and returns it. */
  @CanIgnoreReturnValue
  String ask(Prompt prompt, Supplier<Sample> tick) {
    while (!unread.isEmpty()) {
      checkForStop(unread.remove());
    }
    guide.ask(prompt);
    double waited = 0;
    while (unread.isEmpty()) {
      waited += tick.get().seconds();
      if (waited > MOST_SECONDS_TO_ANSWER) {
        throw new Doubt("there was no answer for %.0f minutes", MOST_SECONDS_TO_ANSWER / 60);
      }
    }
    String answer = unread.remove();
    checkForStop(answer);
    return answer;
  }

  private static void checkForStop(String answer) {
    if (STOP_WORDS.contains(answer.toLowerCase(Locale.ROOT))) {
      throw new Doubt("it was told to stop");
    }
  }
}
