package org.lib5839.dashboard.internal.live;

import java.util.function.Supplier;
import org.lib5839.dashboard.internal.Json;
import org.lib5839.dashboard.internal.http.Peer;
import org.lib5839.dashboard.internal.http.Sockets;

/** One open page. Frames that it is too slow for are left out, and it then gets everything anew. */
final class Viewer implements Sockets.Client {
  private final Peer peer;
  private final Sticks sticks;
  private final boolean trusted;
  private boolean upToDate;

  Viewer(Peer peer, Sticks sticks, boolean trusted) {
    this.peer = peer;
    this.sticks = sticks;
    this.trusted = trusted;
    peer.send(Json.write(Json.object().put("trusted", trusted)));
  }

  void show(Supplier<String> changes, Supplier<String> everything) {
    if (peer.isBehind()) {
      upToDate = false;
    } else {
      peer.send(upToDate ? changes.get() : everything.get());
      upToDate = true;
    }
  }

  @Override
  public void receive(String text) {
    if (trusted) {
      sticks.move(this, Json.parse(text));
    }
  }

  @Override
  public void closed() {
    sticks.letGo(this);
  }
}
