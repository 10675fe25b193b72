package org.lib5839.robot.till;

/** Ends a block program that cannot go on. Like any exception, it stops the motors. */
final class BlockFault extends RuntimeException {
  BlockFault(String message, Throwable cause) {
    super(message, cause, /* enableSuppression= */ false, /* writableStackTrace= */ false);
  }
}
