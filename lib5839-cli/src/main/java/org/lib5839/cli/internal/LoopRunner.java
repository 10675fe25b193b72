package org.lib5839.cli.internal;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import ch.qos.logback.core.AppenderBase;
import com.google.common.util.concurrent.Uninterruptibles;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.lib5839.core.io.Backend;
import org.lib5839.robot.RobotLoop;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a loop with the process's SLF4J messages copied into its log. */
public final class LoopRunner {
  private static final Duration SHUTDOWN_WAIT = Duration.ofSeconds(8);

  private LoopRunner() {}

  /** Runs a loop to its end. */
  public static void run(RobotLoop loop, Backend backend) {
    capturing(
        loop,
        () -> {
          loop.run(backend);
          return loop;
        });
  }

  /** Does some work that runs a loop, and returns its result. */
  @CanIgnoreReturnValue
  public static <T> T capturing(RobotLoop loop, Supplier<T> work) {
    if (!(LoggerFactory.getILoggerFactory() instanceof LoggerContext loggers)) {
      return work.get();
    }
    AppenderBase<ILoggingEvent> appender =
        new AppenderBase<>() {
          @Override
          protected void append(ILoggingEvent event) {
            loop.print(lineFor(event));
          }
        };
    appender.setContext(loggers);
    appender.start();
    loggers.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
    try {
      return work.get();
    } finally {
      loggers.getLogger(Logger.ROOT_LOGGER_NAME).detachAppender(appender);
    }
  }

  /** Runs a loop to its end, which Ctrl-C brings about, with the motors stopped and logs closed. */
  public static void runUntilShutdown(RobotLoop loop, Backend backend) {
    CountDownLatch ended = new CountDownLatch(1);
    Thread hook =
        new Thread(
            () -> {
              loop.stop();
              if (!Uninterruptibles.awaitUninterruptibly(ended, SHUTDOWN_WAIT)) {
                System.err.println(
                    "robot: the program did not stop in time; its log may be cut short");
              }
            });
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      run(loop, backend);
    } finally {
      ended.countDown();
      remove(hook);
    }
  }

  private static void remove(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      LoggerFactory.getLogger(LoopRunner.class).debug("The process is stopping already", e);
    }
  }

  private static String lineFor(ILoggingEvent event) {
    String logger = event.getLoggerName();
    String line =
        event.getLevel()
            + " "
            + logger.substring(logger.lastIndexOf('.') + 1)
            + ": "
            + event.getFormattedMessage();
    return event.getThrowableProxy() == null
        ? line
        : line + "\n" + ThrowableProxyUtil.asString(event.getThrowableProxy()).stripTrailing();
  }
}
