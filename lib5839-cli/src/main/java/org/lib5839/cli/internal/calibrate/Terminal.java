package org.lib5839.cli.internal.calibrate;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.util.function.Consumer;
import org.lib5839.robot.calibration.Guide;
import org.lib5839.robot.calibration.Prompt;
import org.slf4j.LoggerFactory;

/** Shows prompts to the person, and takes what they type. */
final class Terminal implements Guide {
  private static final int COLUMNS = 88;
  private static final int LONGEST_LINE = 200;

  private final PrintWriter screen;

  Terminal(PrintWriter screen) {
    this.screen = screen;
  }

  /** Hands over each typed line, on a thread of its own. The end of input counts as "stop". */
  static Thread listen(Reader keyboard, Consumer<String> answers) {
    Thread thread = new Thread(() -> read(new BufferedReader(keyboard), answers), "keyboard");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** Prints text in lines that fit, with one prefix on the first and as many spaces on the rest. */
  static void printWrapped(PrintWriter out, String prefix, String text) {
    StringBuilder line = new StringBuilder(prefix);
    for (String word : text.split(" ", -1)) {
      if (line.length() > prefix.length() && line.length() + word.length() > COLUMNS) {
        out.println(line.toString().stripTrailing());
        line = new StringBuilder(" ".repeat(prefix.length()));
      }
      line.append(word).append(' ');
    }
    out.println(line.toString().stripTrailing());
    out.flush();
  }

  @Override
  public void ask(Prompt prompt) {
    printWrapped(screen, "> ", prompt.text());
  }

  @Override
  public void tell(String news) {
    printWrapped(screen, "", news);
  }

  private static void read(Reader keyboard, Consumer<String> answers) {
    StringBuilder line = new StringBuilder();
    try {
      for (int next = keyboard.read(); next >= 0; next = keyboard.read()) {
        if (next == '\n') {
          answers.accept(line.toString().strip());
          line.setLength(0);
        } else if (line.length() < LONGEST_LINE) {
          line.append((char) next);
        }
      }
    } catch (IOException e) {
      LoggerFactory.getLogger(Terminal.class).warn("The keyboard is lost: {}", e.getMessage());
    }
    answers.accept("stop");
  }
}
