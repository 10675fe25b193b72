package org.lib5839.cli.internal.brain;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import org.lib5839.hal.BrainBackend;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells whoever runs the program when the link comes and goes, and what to do about it. */
final class LinkWatch implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(LinkWatch.class);
  private static final long PERIOD_MILLIS = 500;

  private final BrainBackend brain;
  private final PrintWriter err;
  private final Timer timer = new Timer("link watch", true);
  private Optional<String> told = Optional.of("");

  LinkWatch(BrainBackend brain, PrintWriter err) {
    this.brain = brain;
    this.err = err;
  }

  void start() {
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            tellChange();
          }
        },
        PERIOD_MILLIS,
        PERIOD_MILLIS);
  }

  @Override
  public void close() {
    timer.cancel();
  }

  private void tellChange() {
    Optional<String> problem = brain.problem();
    if (problem.equals(told)) {
      return;
    }
    told = problem;
    if (problem.isPresent()) {
      LOG.warn("no link to the Brain: {}", problem.get());
      return;
    }
    err.println("Connected to the Brain.");
    brain.checkPorts().stream()
        .filter(PortTable::isFault)
        .forEach(check -> LOG.warn("{}", PortTable.mend(check)));
  }
}
