package org.lib5839.hal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lib5839.hal.LinkException.Reason;
import org.lib5839.hal.PortFinder.Candidate;

class PortFinderTest {
  private static final Candidate MODEM = new Candidate("/dev/ttyACM9", 0x1234, 1, 2, "User Port");
  private static final Candidate CONTROLLER = new Candidate("/dev/ttyACM0", 0x2888, 0x0503, 0, "");

  @Test
  void linuxGoesByTheInterfaceWhateverTheNumbers() throws LinkException {
    assertThat(
            PortFinder.find(
                List.of(MODEM, brain("/dev/ttyACM2", 0, ""), brain("/dev/ttyACM1", 2, ""))))
        .isEqualTo("/dev/ttyACM1");
  }

  @Test
  void macOsGoesByTheLastDigitOfTheCallOutName() throws LinkException {
    List<Candidate> ports =
        Stream.of("tty.usbmodem14203", "cu.usbmodem14203", "cu.usbmodem14201", "tty.usbmodem14201")
            .map(name -> brain("/dev/" + name, -1, "VEX Robotics V5 Brain"))
            .toList();

    assertThat(PortFinder.find(ports)).isEqualTo("/dev/cu.usbmodem14203");
  }

  @Test
  void windowsGoesByTheInterfacesNameAndThenByTheHigherNumber() throws LinkException {
    assertThat(
            PortFinder.find(
                List.of(
                    brain("COM3", -1, "VEX V5 User Port (COM3)"),
                    brain("COM4", -1, "VEX V5 Communications Port (COM4)"))))
        .isEqualTo("COM3");
    assertThat(
            PortFinder.find(
                List.of(
                    brain("COM10", -1, "USB Serial Device"),
                    brain("COM9", -1, "USB Serial Device"))))
        .isEqualTo("COM10");
  }

  @Test
  void whatIsNotOneBrainIsExplained() {
    assertThatThrownBy(() -> PortFinder.find(List.of(MODEM))).hasMessageContaining("no V5 Brain");
    assertThatThrownBy(() -> PortFinder.find(List.of(CONTROLLER)))
        .hasMessageContaining("controller");
    assertThatThrownBy(
            () -> PortFinder.find(List.of(brain("/dev/a", 2, ""), brain("/dev/b", 2, ""))))
        .hasMessageContainingAll("/dev/a", "/dev/b", "--serial");
  }

  @Test
  void aNamedPortOfTheWrongKindIsExplained() {
    assertThatThrownBy(() -> PortFinder.check(CONTROLLER)).hasMessageContaining("controller");
    assertThatThrownBy(() -> PortFinder.check(brain("/dev/ttyACM0", 0, "")))
        .hasMessageContainingAll("/dev/ttyACM0", "system port");
  }

  @ParameterizedTest
  @CsvSource({
    "13, false, NO_PERMISSION, dialout",
    "11, false, BUSY, in use",
    "5, true, BUSY, in use",
    "25, false, WRONG_PORT, serial port"
  })
  void aRefusalToOpenIsExplained(int code, boolean windows, Reason reason, String advice) {
    LinkException refusal = Diagnosis.ofRefusal("/dev/x", code, windows);

    assertThat(refusal.reason()).isEqualTo(reason);
    assertThat(refusal).hasMessageContainingAll("/dev/x", advice);
  }

  @Test
  void aMissingPathOrAPlainFileIsNotOpened(@TempDir Path folder) throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.txt"), "keep");

    assertThatThrownBy(() -> SerialLine.open(folder.resolve("null").toString()))
        .hasMessageContaining("there is no serial port");
    assertThatThrownBy(() -> SerialLine.open(notes.toString()))
        .hasMessageContaining("does not open as a serial port");
    assertThat(notes).hasContent("keep");
  }

  private static Candidate brain(String path, int usbInterface, String description) {
    return new Candidate(path, 0x2888, 0x0501, usbInterface, description);
  }
}
