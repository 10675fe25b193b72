package org.lib5839.dashboard.internal.live;

import com.google.common.base.Suppliers;
import io.javalin.config.RoutesConfig;
import java.util.function.Supplier;
import org.lib5839.dashboard.internal.Batch;
import org.lib5839.dashboard.internal.LiveRobot;
import org.lib5839.dashboard.internal.http.Access;
import org.lib5839.dashboard.internal.http.Sockets;

/** Feeds every open page. A frame is encoded once, however many pages there are. */
public final class LiveSocket {
  private final Frames frames;
  private final Sockets<Viewer> sockets;

  /** Makes the feed of one program. */
  public LiveSocket(LiveRobot robot, Access access) {
    frames = new Frames(robot);
    Sticks sticks = new Sticks(robot, frames::number);
    sockets = new Sockets<>(access, (peer, socket, trusted) -> new Viewer(peer, sticks, trusted));
  }

  /** Adds its route. */
  public void addTo(RoutesConfig routes) {
    routes.ws("/api/live", sockets::handle);
  }

  /** Sends the next frame to each page that is keeping up. */
  public void send(Batch batch) {
    frames.advance(batch);
    Supplier<String> changes = Suppliers.memoize(frames::changes);
    Supplier<String> everything = Suppliers.memoize(frames::everything);
    sockets
        .clients()
        .forEach(viewer -> viewer.show(batch.startsRun() ? everything : changes, everything));
  }
}
