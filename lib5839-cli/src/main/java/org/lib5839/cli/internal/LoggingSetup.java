package org.lib5839.cli.internal;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import ch.qos.logback.core.spi.ContextAwareBase;
import org.slf4j.Logger;

/**
 * Sends SLF4J messages to standard error: the team's from INFO up, and libraries' from WARN up. A
 * {@code logback.xml} on the class path replaces this. Logback finds it as a service.
 */
public final class LoggingSetup extends ContextAwareBase implements Configurator {
  /** Called by Logback. */
  public LoggingSetup() {}

  @Override
  public ExecutionStatus configure(LoggerContext loggers) {
    if (LoggingSetup.class.getResource("/logback.xml") != null
        || LoggingSetup.class.getResource("/logback-test.xml") != null
        || System.getProperty("logback.configurationFile") != null) {
      return ExecutionStatus.INVOKE_NEXT_IF_ANY;
    }
    StandardError console = new StandardError();
    console.setContext(loggers);
    console.start();
    loggers.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.INFO);
    loggers.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(console);
    loggers.getLogger("org.eclipse.jetty").setLevel(Level.WARN);
    loggers.getLogger("io.javalin").setLevel(Level.WARN);
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }

  private static final class StandardError extends AppenderBase<ILoggingEvent> {
    @Override
    protected void append(ILoggingEvent event) {
      if (event.getLevel().isGreaterOrEqual(Level.WARN)
          || !event.getLoggerName().startsWith("org.lib5839.")) {
        System.err.println(event.getLevel() + " " + event.getFormattedMessage());
      }
    }
  }
}
