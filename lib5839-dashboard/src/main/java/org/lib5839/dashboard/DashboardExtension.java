package org.lib5839.dashboard;

/** A team's additions to the dashboard. The command line looks for it on the team's program. */
public interface DashboardExtension {
  /**
   * Adds panels and routes. It is called once, on a program that is never initialised, so a route
   * cannot reach the running robot but through its {@link ApiRequest}.
   */
  void extend(DashboardBuilder dashboard);
}
