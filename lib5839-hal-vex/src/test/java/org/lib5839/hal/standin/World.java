package org.lib5839.hal.standin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Command;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.io.Request;

/** A robot whose readings a test sets by hand, and which records what its devices are told. */
public final class World implements Backend {
  private final Inputs readings = new Inputs();
  private final Outputs told = new Outputs();
  private final List<Request> requests = new ArrayList<>();
  private Consumer<Outputs> watcher = outputs -> {};

  World(List<DeviceSpec> devices) {
    readings.setMode(Mode.DRIVER);
    for (DeviceSpec device : devices) {
      Reading.of(device.type()).forEach(reading -> readings.set(device.port(), reading, 0));
    }
  }

  public synchronized void set(Port port, Reading reading, double value) {
    readings.set(port, reading, value);
  }

  public synchronized void setMode(Mode mode) {
    readings.setMode(mode);
  }

  /** Calls back with what the devices are told on every tick from now on. */
  public synchronized void watch(Consumer<Outputs> newWatcher) {
    watcher = newWatcher;
  }

  public synchronized double told(Port port, Command command) {
    return told.get(port, command);
  }

  public synchronized MotorMode motorMode(Port port) {
    return told.motorMode(port);
  }

  public synchronized List<Request> requests() {
    return List.copyOf(requests);
  }

  @Override
  public synchronized boolean read(Inputs inputs) {
    inputs.copyFrom(readings);
    return true;
  }

  @Override
  public synchronized void write(Outputs outputs) {
    told.copyFrom(outputs);
    requests.addAll(outputs.requests());
    watcher.accept(outputs);
  }
}
