package org.lib5839.cli.internal.sim;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;

/** Keeps the SLF4J messages of some threads off the console and out of the real robot's log. */
final class Hush extends TurboFilter implements AutoCloseable {
  @SuppressWarnings("ThreadLocalUsage") // Each instance silences its own threads.
  private final ThreadLocal<@Nullable Boolean> hushed = new InheritableThreadLocal<>();

  void thisThreadAndItsChildren() {
    hushed.set(true);
    if (LoggerFactory.getILoggerFactory() instanceof LoggerContext loggers) {
      loggers.addTurboFilter(this);
    }
  }

  @Override
  public FilterReply decide(
      Marker marker, Logger logger, Level level, String format, Object[] values, Throwable thrown) {
    return hushed.get() == null ? FilterReply.NEUTRAL : FilterReply.DENY;
  }

  @Override
  public void close() {
    hushed.remove();
    if (LoggerFactory.getILoggerFactory() instanceof LoggerContext loggers) {
      loggers.getTurboFilterList().remove(this);
    }
  }
}
