package org.lib5839.dashboard;

import java.net.URI;
import java.nio.file.Path;
import org.lib5839.dashboard.internal.LiveRobot;
import org.lib5839.dashboard.internal.http.WebServer;
import org.lib5839.robot.Remote;

/**
 * The page, the REST API and the NetworkTables server of one program. They run on threads of their
 * own, and reach the program only through its {@link Remote}.
 */
public final class Dashboard implements AutoCloseable {
  /** The usual port of the page and the REST API. */
  public static final int DEFAULT_PORT = 5839;

  /** The port on which NetworkTables clients look for a server. */
  public static final int DEFAULT_NETWORK_TABLES_PORT = 5810;

  private final LiveRobot robot;
  private final WebServer web;
  private final WebServer networkTables;

  Dashboard(LiveRobot robot, WebServer web, WebServer networkTables) {
    this.robot = robot;
    this.web = web;
    this.networkTables = networkTables;
  }

  /**
   * Starts to set up a dashboard. Start it before the loop runs.
   *
   * @param folder the project's folder, which holds {@code paths} and {@code logs}
   */
  public static DashboardBuilder builder(Remote remote, Path folder) {
    return new DashboardBuilder(remote, folder);
  }

  /** Returns the address of the page, without any token. */
  public URI uri() {
    return web.uri();
  }

  /** Returns the port of the NetworkTables server. */
  public int networkTablesPort() {
    return networkTables.uri().getPort();
  }

  /** Lets go of every control, and stops serving. */
  @Override
  public void close() {
    robot.close();
    web.close();
    networkTables.close();
  }
}
