package org.lib5839.dashboard.internal;

import io.javalin.http.HttpStatus;

/** A request that is turned down, with the status and the words to answer it with. */
public final class Refusal extends RuntimeException {
  private final HttpStatus status;

  /** Makes a refusal, whose reason says what is wrong and how to mend it. */
  public Refusal(HttpStatus status, String reason) {
    super(reason, null, false, false);
    this.status = status;
  }

  /** Returns the status to answer with. */
  public HttpStatus status() {
    return status;
  }
}
