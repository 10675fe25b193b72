package org.lib5839.cli.internal.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HostTest {
  @ParameterizedTest
  @CsvSource({
    "robot, -- robot",
    "pi@robot.local, -- pi@robot.local",
    "first.last@127.0.0.1:2222, -p 2222 -- first.last@127.0.0.1",
    "ssh://pi@[::1]:22, -p 22 -- pi@::1"
  })
  void aHostComesAfterTheEndOfTheOptions(String text, String arguments) {
    assertThat(String.join(" ", Host.parse(text).arguments())).isEqualTo(arguments);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", "-v", "pi@-v", "-v@pi", "a b", "a;b", "$HOME", "a\n", "pi@", "a:0", "a:70000", "a:/home"
      })
  void anythingElseIsRefused(String text) {
    assertThatIllegalArgumentException().isThrownBy(() -> Host.parse(text));
  }
}
