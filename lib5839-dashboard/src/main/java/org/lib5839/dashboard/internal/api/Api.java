package org.lib5839.dashboard.internal.api;

import org.lib5839.dashboard.internal.Documents;
import org.lib5839.dashboard.internal.LiveRobot;
import org.lib5839.dashboard.internal.http.Routes;
import org.lib5839.pursuit.file.PathFiles;

/** Every route of the REST API that the library itself serves. */
public final class Api {
  private Api() {}

  /** Adds them all. */
  public static void addTo(Routes routes, LiveRobot robot) {
    Documents.all().forEach((name, document) -> routes.read(name, call -> document.apply(robot)));
    new MatchRoutes(robot).addTo(routes);
    new ValueRoutes(robot).addTo(routes);
    new TuningRoutes(robot).addTo(routes);
    new FileRoutes(robot.folder(), "paths", PathFiles::read).addTo(routes);
    new LogRoutes(robot).addTo(routes);
    new BlockRoutes(robot).addTo(routes);
  }
}
