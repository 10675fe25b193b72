package org.lib5839.cli.internal.dashboard;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.util.List;

/** How others on the network can name this machine. */
final class ThisMachine {
  private ThisMachine() {}

  /** Returns its host name, bare and as multicast DNS offers it. */
  static List<String> names() {
    try {
      String name = InetAddress.getLocalHost().getHostName();
      return List.of(name, name + ".local");
    } catch (UnknownHostException e) {
      return List.of();
    }
  }

  /** Returns its IPv4 addresses, but for loopback. */
  static List<String> addresses() {
    try {
      return NetworkInterface.networkInterfaces()
          .flatMap(NetworkInterface::inetAddresses)
          .filter(address -> address instanceof Inet4Address && !address.isLoopbackAddress())
          .map(InetAddress::getHostAddress)
          .toList();
    } catch (SocketException e) {
      return List.of();
    }
  }
}
