package org.lib5839.dashboard;

import com.google.common.net.InetAddresses;
import com.google.errorprone.annotations.CanIgnoreReturnValue;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.lib5839.dashboard.internal.LiveRobot;
import org.lib5839.dashboard.internal.api.Api;
import org.lib5839.dashboard.internal.api.PlannerRoutes;
import org.lib5839.dashboard.internal.api.TeamJson;
import org.lib5839.dashboard.internal.http.Access;
import org.lib5839.dashboard.internal.http.Page;
import org.lib5839.dashboard.internal.http.Routes;
import org.lib5839.dashboard.internal.http.WebServer;
import org.lib5839.dashboard.internal.live.LiveSocket;
import org.lib5839.dashboard.internal.nt.NetworkTables;
import org.lib5839.dashboard.panel.Panel;
import org.lib5839.robot.Remote;
import org.lib5839.robot.SimulationControl;

/** Sets up a {@link Dashboard}. Start with {@link Dashboard#builder}. */
public final class DashboardBuilder {
  private static final Pattern ROUTE_NAME = Pattern.compile("[\\w-]+(/[\\w-]+)*");
  private static final Pattern TOKEN = Pattern.compile("[\\w-]{16,128}");

  private final Remote remote;
  private final Path folder;
  private final Map<String, Panel> panels = new LinkedHashMap<>();
  private final Map<String, ApiRoute> reads = new LinkedHashMap<>();
  private final Map<String, ApiRoute> changes = new LinkedHashMap<>();
  private final Set<String> hostNames = new HashSet<>();
  private Optional<SimulationControl> simulation = Optional.empty();
  private Optional<PathTrials> pathTrials = Optional.empty();
  private Optional<String> token = Optional.empty();
  private InetAddress address = InetAddress.getLoopbackAddress();
  private int port = Dashboard.DEFAULT_PORT;
  private int networkTablesPort = Dashboard.DEFAULT_NETWORK_TABLES_PORT;

  DashboardBuilder(Remote remote, Path folder) {
    this.remote = remote;
    this.folder = folder;
  }

  /** Adds the controls of a simulation: pause, speed, reset and faults. */
  @CanIgnoreReturnValue
  public DashboardBuilder simulation(SimulationControl control) {
    simulation = Optional.of(control);
    return this;
  }

  /** Lets the planner drive its paths in a simulator. */
  @CanIgnoreReturnValue
  public DashboardBuilder pathTrials(PathTrials trials) {
    pathTrials = Optional.of(trials);
    return this;
  }

  /** Listens on an address other than loopback, which needs a {@link #token}. */
  @CanIgnoreReturnValue
  public DashboardBuilder listenOn(InetAddress local) {
    address = local;
    return this;
  }

  /** Sets the port of the page and the REST API; 0 takes any free one. */
  @CanIgnoreReturnValue
  public DashboardBuilder port(int number) {
    port = checkPort("the dashboard's port", number);
    return this;
  }

  /** Sets the port of the NetworkTables server; 0 takes any free one. */
  @CanIgnoreReturnValue
  public DashboardBuilder networkTablesPort(int number) {
    networkTablesPort = checkPort("the NetworkTables port", number);
    return this;
  }

  /** Makes every change need a secret of 16 to 128 letters, digits, '-' and '_'. */
  @CanIgnoreReturnValue
  public DashboardBuilder token(String secret) {
    if (!TOKEN.matcher(secret).matches()) {
      throw new IllegalArgumentException("a token must be 16 to 128 letters, digits, '-' and '_'");
    }
    token = Optional.of(secret);
    return this;
  }

  /** Answers to a name such as {@code "robot.lan"}, besides localhost and its own address. */
  @CanIgnoreReturnValue
  public DashboardBuilder hostName(String name) {
    if (name.isBlank() || (!InetAddresses.isInetAddress(name) && name.matches(".*[/:].*"))) {
      throw new IllegalArgumentException(
          "the host name is '" + name + "'; give a name alone, such as robot.lan, with no port");
    }
    hostNames.add(name.toLowerCase(Locale.ROOT));
    return this;
  }

  /** Adds a panel to the page. */
  @CanIgnoreReturnValue
  public DashboardBuilder panel(Panel panel) {
    if (panels.putIfAbsent(panel.title(), panel) != null) {
      throw new IllegalArgumentException(
          "two panels are titled '" + panel.title() + "'; rename one");
    }
    return this;
  }

  /** Answers {@code GET /api/team/NAME}. Anyone who can see the dashboard may call it. */
  @CanIgnoreReturnValue
  public DashboardBuilder get(String name, ApiRoute route) {
    return add(reads, name, route);
  }

  /** Answers {@code POST /api/team/NAME}, which is guarded like every other change. */
  @CanIgnoreReturnValue
  public DashboardBuilder post(String name, ApiRoute route) {
    return add(changes, name, route);
  }

  /**
   * Starts to serve.
   *
   * @throws IOException if a port cannot be opened
   * @throws IllegalArgumentException for an address other than loopback with no token
   */
  public Dashboard start() throws IOException {
    Access access = new Access(address, token, Set.copyOf(hostNames));
    LiveRobot robot = new LiveRobot(remote, folder, simulation, List.copyOf(panels.values()));
    LiveSocket pages = new LiveSocket(robot, access);
    NetworkTables tables = new NetworkTables(robot, access);
    WebServer web =
        WebServer.start(
            access,
            port,
            Set.of(),
            config -> {
              Routes routes = new Routes(config.routes, access, robot);
              Api.addTo(routes, robot);
              new PlannerRoutes(robot, pathTrials).addTo(routes);
              addTeamRoutes(routes, robot);
              pages.addTo(config.routes);
              Page.addTo(config.routes);
            });
    try {
      WebServer networkTables =
          WebServer.start(
              access,
              networkTablesPort,
              NetworkTables.ORIGINS,
              config -> tables.addTo(config.routes));
      robot.start(List.of(pages::send, tables::send));
      return new Dashboard(robot, web, networkTables);
    } catch (IOException e) {
      web.close();
      throw e;
    }
  }

  private void addTeamRoutes(Routes routes, LiveRobot robot) {
    reads.forEach(
        (name, route) ->
            routes.read(
                "team/" + name, call -> TeamJson.of(route.answer(new ApiRequest(call, robot)))));
    changes.forEach(
        (name, route) ->
            routes.change(
                HandlerType.POST,
                "team/" + name,
                call -> TeamJson.of(route.answer(new ApiRequest(call, robot)))));
  }

  private DashboardBuilder add(Map<String, ApiRoute> routes, String name, ApiRoute route) {
    if (!ROUTE_NAME.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "a route is named '"
              + name
              + "'; use letters, digits, '-' and '_', with '/' between parts");
    }
    if (routes.putIfAbsent(name, route) != null) {
      throw new IllegalArgumentException("two routes are named '" + name + "'; rename one");
    }
    return this;
  }

  private static int checkPort(String name, int number) {
    if (number < 0 || number > 65_535) {
      throw new IllegalArgumentException(name + " must be from 0 to 65535, but is " + number);
    }
    return number;
  }
}
