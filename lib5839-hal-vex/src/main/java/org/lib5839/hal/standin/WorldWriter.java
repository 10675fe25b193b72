package org.lib5839.hal.standin;

import java.util.List;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;

/**
 * Tells the stand-in what its devices read, in PROS's units. It shares no conversion with the
 * backend, so that a wrong sign or scale in one cannot cancel itself.
 */
final class WorldWriter {
  private static final double ROTOR_TICKS = 50;
  private static final int NO_OBJECT = 9999;

  private final List<DeviceSpec> devices;
  private final Inputs inputs;
  private final StringBuilder text = new StringBuilder();

  WorldWriter(List<DeviceSpec> devices, Inputs inputs) {
    this.devices = devices;
    this.inputs = inputs;
  }

  /** Returns turns of the rotor for each turn of the output shaft. */
  static double ratioOf(MotorSpec motor) {
    return switch (motor.cartridge()) {
      case RED -> 36;
      case GREEN, SMALL_MOTOR -> 18;
      case BLUE -> 6;
    };
  }

  /** Returns one tick's lines. */
  String write(Conditions conditions) {
    text.setLength(0);
    for (DeviceSpec device : devices) {
      if (device.port().isThreeWire()) {
        writeThreeWire(device);
      } else if (conditions.unplugged.contains(device.port())) {
        line('d', device.port().number(), 0);
      } else {
        writeSmart(device);
      }
    }
    writeBrain();
    writeController(0, Port.CONTROLLER);
    writeController(1, Port.PARTNER);
    line(
        't',
        flag(conditions.touchTicks > 0),
        conditions.touchX,
        conditions.touchY,
        conditions.presses);
    line(
        'f',
        conditions.dropShare,
        conditions.damageShare,
        flag(conditions.deaf),
        flag(conditions.mute),
        flag(conditions.writesBlocked),
        flag(conditions.cablePlugged),
        conditions.patienceMillis,
        conditions.cardWriteMillis);
    return text.append(".\n").toString();
  }

  private void writeSmart(DeviceSpec device) {
    Port port = device.port();
    switch (device.type()) {
      case MOTOR -> writeMotor((MotorSpec) device);
      case ROTATION_SENSOR ->
          device(
              port,
              Reading.ENCODER_POSITION,
              4,
              100 * degrees(port, Reading.ENCODER_POSITION),
              100 * degrees(port, Reading.ENCODER_ANGLE));
      case IMU ->
          device(
              port,
              Reading.IMU_CALIBRATING,
              6,
              -degrees(port, Reading.IMU_ROTATION),
              inputs.get(port, Reading.IMU_CALIBRATING));
      case DISTANCE_SENSOR -> {
        double meters = inputs.get(port, Reading.DISTANCE_RANGE);
        device(
            port,
            Reading.DISTANCE_CONFIDENCE,
            7,
            Double.isNaN(meters) ? NO_OBJECT : 1000 * meters,
            63 * inputs.get(port, Reading.DISTANCE_CONFIDENCE));
      }
      case GPS ->
          device(
              port,
              Reading.GPS_ERROR,
              20,
              inputs.get(port, Reading.GPS_X),
              inputs.get(port, Reading.GPS_Y),
              ((90 - degrees(port, Reading.GPS_HEADING)) % 360 + 360) % 360,
              inputs.get(port, Reading.GPS_ERROR));
      default ->
          device(
              port,
              Reading.OPTICAL_PROXIMITY,
              16,
              inputs.get(port, Reading.OPTICAL_HUE),
              inputs.get(port, Reading.OPTICAL_SATURATION),
              inputs.get(port, Reading.OPTICAL_BRIGHTNESS),
              255 * inputs.get(port, Reading.OPTICAL_PROXIMITY));
    }
  }

  private void writeMotor(MotorSpec motor) {
    Port port = motor.port();
    device(
        port,
        Reading.MOTOR_POSITION,
        2,
        degrees(port, Reading.MOTOR_POSITION) / 360 * ratioOf(motor) * ROTOR_TICKS,
        degrees(port, Reading.MOTOR_VELOCITY) / 6 * ratioOf(motor),
        1000 * inputs.get(port, Reading.MOTOR_CURRENT),
        inputs.get(port, Reading.MOTOR_TEMPERATURE),
        inputs.get(port, Reading.MOTOR_FAULTS),
        flag(motor.cartridge() == Cartridge.SMALL_MOTOR));
  }

  private void writeThreeWire(DeviceSpec device) {
    Port port = device.port();
    line(
        'a',
        port.number(),
        switch (device.type()) {
          case SHAFT_ENCODER -> degrees(port, Reading.ENCODER_POSITION);
          case ANALOG_INPUT -> 4095 * inputs.get(port, Reading.ANALOG_VALUE);
          default -> inputs.get(port, Reading.DIGITAL_VALUE);
        });
  }

  private void writeBrain() {
    int status =
        switch (inputs.mode()) {
          case DISABLED -> 0b011; // A field may leave the autonomous bit set as well.
          case AUTONOMOUS -> 0b010;
          case DRIVER -> 0;
        };
    line(
        'b',
        status | (inputs.isSet(Port.BRAIN, Reading.COMPETITION_CONNECTED) ? 0b100 : 0),
        flag(inputs.isSet(Port.BRAIN, Reading.CARD_PRESENT)),
        1000 * inputs.get(Port.BRAIN, Reading.BATTERY_VOLTAGE),
        1000 * inputs.get(Port.BRAIN, Reading.BATTERY_CURRENT),
        100 * inputs.get(Port.BRAIN, Reading.BATTERY_CHARGE));
  }

  private void writeController(int id, Port port) {
    line(
        'c',
        id,
        inputs.get(port, Reading.CONTROLLER_CONNECTED),
        127 * inputs.get(port, Reading.CONTROLLER_LEFT_X),
        127 * inputs.get(port, Reading.CONTROLLER_LEFT_Y),
        127 * inputs.get(port, Reading.CONTROLLER_RIGHT_X),
        127 * inputs.get(port, Reading.CONTROLLER_RIGHT_Y),
        inputs.get(port, Reading.CONTROLLER_BUTTONS));
  }

  /** Writes a device, which is unplugged if it lacks the reading that it always has. */
  private void device(Port port, Reading presence, int prosType, double... values) {
    boolean plugged = !Double.isNaN(inputs.get(port, presence));
    text.append("d ").append(port.number()).append(' ').append(plugged ? prosType : 0);
    line(' ', values);
  }

  private void line(char letter, double... values) {
    text.append(letter);
    for (double value : values) {
      text.append(' ').append(value);
    }
    text.append('\n');
  }

  private double degrees(Port port, Reading radians) {
    return Math.toDegrees(inputs.get(port, radians));
  }

  private static int flag(boolean value) {
    return value ? 1 : 0;
  }
}
