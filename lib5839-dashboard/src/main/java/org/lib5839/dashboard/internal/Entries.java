package org.lib5839.dashboard.internal;

/** The names of logged values that the server itself reads. */
public final class Entries {
  public static final String MODE = "/Robot/Mode";
  public static final String ROUTINE = "/Robot/Routine";
  public static final String RESULT = "/Robot/Result";
  public static final String FIELD = "/Robot/Field";
  public static final String TUNABLES = "/Tunables/";

  private Entries() {}
}
