package org.lib5839.cli.internal.brain;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.EncoderSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.PodSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.units.Units;

/** Puts each device's readings into words, in the directions that the program will see. */
final class DeviceReadings {
  private static final String NO_READING = "no reading";

  private final Map<Port, DeviceSpec> devices;
  private final Observation seen;

  DeviceReadings(RobotDescription robot, Observation seen) {
    devices = robot.devices().stream().collect(Collectors.toMap(DeviceSpec::port, spec -> spec));
    this.seen = seen;
  }

  static String ofBrain(Inputs inputs) {
    return "Brain       "
        + String.join(
            ", ",
            inputs.mode().name().toLowerCase(Locale.ROOT),
            "battery " + format("%.1f V", inputs.get(Port.BRAIN, Reading.BATTERY_VOLTAGE)),
            has(inputs, Port.CONTROLLER, Reading.CONTROLLER_CONNECTED, "controller"),
            has(inputs, Port.BRAIN, Reading.COMPETITION_CONNECTED, "competition control"),
            has(inputs, Port.BRAIN, Reading.CARD_PRESENT, "SD card"));
  }

  String of(Port port) {
    DeviceSpec device = devices.get(port);
    if (device == null) {
      return "";
    }
    return switch (device.type()) {
      case MOTOR ->
          format(
              "turned %.0f deg, %.0f C",
              turned(port, Reading.MOTOR_POSITION, ((MotorSpec) device).reversed()),
              get(port, Reading.MOTOR_TEMPERATURE));
      case ROTATION_SENSOR, SHAFT_ENCODER -> {
        EncoderSpec encoder = device instanceof PodSpec pod ? pod.encoder() : (EncoderSpec) device;
        yield format("turned %.0f deg", turned(port, Reading.ENCODER_POSITION, encoder.reversed()));
      }
      case IMU ->
          get(port, Reading.IMU_CALIBRATING) > 0
              ? "calibrating"
              : format("turned %.0f deg clockwise", turned(port, Reading.IMU_ROTATION, true));
      case DISTANCE_SENSOR ->
          Double.isNaN(get(port, Reading.DISTANCE_RANGE))
                  && get(port, Reading.DISTANCE_CONFIDENCE) >= 0
              ? "nothing in range"
              : format("%.1f in", inchesOf(port, Reading.DISTANCE_RANGE));
      case GPS ->
          format(
              "at (%.1f, %.1f) facing %.0f",
              inchesOf(port, Reading.GPS_X),
              inchesOf(port, Reading.GPS_Y),
              (450 - Math.toDegrees(get(port, Reading.GPS_HEADING))) % 360);
      case OPTICAL_SENSOR ->
          format(
              "hue %.0f, proximity %.2f",
              get(port, Reading.OPTICAL_HUE), get(port, Reading.OPTICAL_PROXIMITY));
      case DIGITAL_INPUT -> {
        double level = get(port, Reading.DIGITAL_VALUE);
        yield Double.isNaN(level) ? NO_READING : level > 0 ? "pressed" : "released";
      }
      case ANALOG_INPUT -> format("%.2f V", 5 * get(port, Reading.ANALOG_VALUE));
      case DIGITAL_OUTPUT, BRAIN, CONTROLLER -> "";
    };
  }

  private double get(Port port, Reading reading) {
    return seen.latest().get(port, reading);
  }

  private double inchesOf(Port port, Reading meters) {
    return get(port, meters) / Units.METERS_PER_INCH;
  }

  /** Returns whole degrees, with no minus sign on zero. */
  private double turned(Port port, Reading position, boolean reversed) {
    return Math.rint(Math.toDegrees(seen.change(port, position)) * (reversed ? -1 : 1)) + 0.0;
  }

  private static String has(Inputs inputs, Port port, Reading flag, String thing) {
    return (inputs.isSet(port, flag) ? "" : "no ") + thing;
  }

  private static String format(String pattern, double... values) {
    return Arrays.stream(values).anyMatch(Double::isNaN)
        ? NO_READING
        : String.format(Locale.ROOT, pattern, Arrays.stream(values).boxed().toArray());
  }
}
