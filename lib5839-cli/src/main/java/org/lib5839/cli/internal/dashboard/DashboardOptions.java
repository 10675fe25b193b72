package org.lib5839.cli.internal.dashboard;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lib5839.cli.Project;
import org.lib5839.dashboard.Dashboard;
import org.lib5839.dashboard.DashboardBuilder;
import org.lib5839.dashboard.DashboardExtension;
import org.lib5839.robot.Remote;
import org.lib5839.robot.SimulationControl;
import org.lib5839.robot.log.LogTick;
import picocli.CommandLine.Option;

/** The options that set the dashboard up, as a picocli mixin. */
public final class DashboardOptions {
  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The dashboard's port. Default: 5839, or any if that is taken.")
  private @Nullable Integer port;

  @Option(
      names = "--nt-port",
      paramLabel = "N",
      description = "The NetworkTables port. Default: 5810, or any if that is taken.")
  private @Nullable Integer networkTablesPort;

  @Option(
      names = "--listen",
      paramLabel = "ADDRESS",
      description =
          "Serves other machines too; 0.0.0.0 is every network. Changes then need a token.")
  private @Nullable String listen;

  @Option(
      names = "--host-name",
      paramLabel = "NAME",
      description = "Another name that browsers reach this machine by. May be repeated.")
  private List<String> hostNames = new ArrayList<>();

  /** Made by a command, and filled by picocli. */
  public DashboardOptions() {}

  /**
   * Starts the dashboard with the team's additions, and prints its address once the program ticks.
   *
   * @throws IOException if a port that was asked for cannot be opened
   */
  public Dashboard start(
      Project project, Remote remote, Optional<SimulationControl> simulation, PrintWriter out)
      throws IOException {
    InetAddress address = address();
    DashboardBuilder builder =
        Dashboard.builder(remote, project.folder())
            .pathTrials(new SimulatedTrials(project))
            .listenOn(address)
            .port(port != null ? port : ifFree(Dashboard.DEFAULT_PORT, address))
            .networkTablesPort(
                networkTablesPort != null
                    ? networkTablesPort
                    : ifFree(Dashboard.DEFAULT_NETWORK_TABLES_PORT, address));
    simulation.ifPresent(builder::simulation);
    hostNames.forEach(builder::hostName);
    String fragment = "";
    if (!address.isLoopbackAddress()) {
      String token = TokenFile.readOrCreate(project.folder());
      builder.token(token);
      ThisMachine.names().forEach(builder::hostName);
      fragment = "#token=" + token;
    }
    if (project.newProgram() instanceof DashboardExtension extension) {
      extension.extend(builder);
    }
    Dashboard dashboard = builder.start();
    printOnceRunning(addresses(dashboard, address, fragment), remote, out);
    return dashboard;
  }

  private static List<String> addresses(Dashboard dashboard, InetAddress address, String fragment) {
    List<String> lines = new ArrayList<>(List.of("Dashboard: " + dashboard.uri() + fragment));
    if (address.isAnyLocalAddress()) {
      for (String other : ThisMachine.addresses()) {
        lines.add("       or: http://" + other + ":" + dashboard.uri().getPort() + "/" + fragment);
      }
    }
    lines.add("NetworkTables: port " + dashboard.networkTablesPort());
    return lines;
  }

  /** A program that cannot start should print its error and no address. */
  private static void printOnceRunning(List<String> lines, Remote remote, PrintWriter out) {
    remote.addListener(
        new Consumer<>() {
          @Override
          public void accept(LogTick tick) {
            if (remote.status().isPresent()) {
              remote.removeListener(this);
              lines.forEach(out::println);
              out.flush();
            }
          }
        });
  }

  private InetAddress address() {
    try {
      return listen == null ? InetAddress.getLoopbackAddress() : InetAddress.getByName(listen);
    } catch (UnknownHostException e) {
      throw new IllegalArgumentException(
          "--listen: '" + listen + "' is not an address; give one of this machine's, or 0.0.0.0",
          e);
    }
  }

  private static int ifFree(int port, InetAddress address) {
    try (ServerSocket probe = new ServerSocket(port, 1, address)) {
      return probe.getLocalPort();
    } catch (IOException e) {
      return 0;
    }
  }
}
