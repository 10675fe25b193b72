package org.lib5839.dashboard;

import java.io.IOException;

/** A team's own REST route. It runs on a server thread, and several calls may run at once. */
@FunctionalInterface
public interface ApiRoute {
  /**
   * Returns the answer, to be sent as JSON: a number, boolean, string, record, list, map or
   * optional. Poses, points and amounts go as in the rest of the API, in SI units. An {@link
   * IllegalArgumentException} is sent as status 400 with its message.
   */
  Object answer(ApiRequest request) throws IOException;
}
