package org.lib5839.cli.internal.deploy;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where to deploy, in a form that can be neither an option of ssh's nor text for a shell.
 *
 * @param label as the user wrote it
 * @param arguments what tells ssh of it
 */
record Host(String label, List<String> arguments) {
  private static final String WORD = "\\w[\\w.-]{0,254}";
  private static final Pattern FORM =
      Pattern.compile(
          "(?:ssh://)?(?<user>%s@)?(?:(?<name>%s)|\\[(?<ip6>[\\p{XDigit}:.]{2,45}(?:%%\\w{1,15})?)])(?::(?<port>\\d{1,5}))?"
              .formatted(WORD, WORD));

  static Host parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "'" + text + "' is not a host; write [USER@]NAME[:PORT], such as pi@robot.local");
    }
    List<String> arguments = new ArrayList<>();
    if (parts.group("port") != null) {
      int port = Integer.parseInt(parts.group("port"));
      if (port < 1 || port > 65_535) {
        throw new IllegalArgumentException("'" + text + "': a port is from 1 to 65535");
      }
      arguments.addAll(List.of("-p", String.valueOf(port)));
    }
    String user = parts.group("user") == null ? "" : parts.group("user");
    String name = parts.group("name") == null ? parts.group("ip6") : parts.group("name");
    arguments.addAll(List.of("--", user + name));
    return new Host(text, List.copyOf(arguments));
  }
}
