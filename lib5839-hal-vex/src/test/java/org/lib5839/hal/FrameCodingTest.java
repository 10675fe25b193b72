package org.lib5839.hal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.lib5839.hal.standin.Tools;

class FrameCodingTest {
  @Provide
  Arbitrary<byte[]> awkward() {
    return Arbitraries.oneOf(
            Arbitraries.bytes(),
            Arbitraries.of(0x0A, 0x70, 0x7D, 0x2A, 0x50, 0x5D, 0x52).map(Integer::byteValue))
        .array(byte[].class)
        .ofMinSize(1)
        .ofMaxSize(Protocol.MAX_BODY);
  }

  @Property(seed = "1")
  void aFrameArrivesWholeAfterAnyGarbage(
      @ForAll("awkward") byte[] garbage, @ForAll("awkward") byte[] body) {
    FrameDecoder decoder = new FrameDecoder();
    byte[] wire = Frames.encode(body);

    assertThat(wire).doesNotContain(0x70);
    assertThat(Frames.decode(decoder, garbage, garbage.length)).isEmpty();
    assertThat(Frames.decode(decoder, wire, wire.length)).containsExactly(ByteBuffer.wrap(body));
  }

  @Property(seed = "2", tries = 20)
  void anEndlessLineIsDroppedAndTheNextFrameKept(@ForAll @Size(min = 1, max = 8) byte[] body) {
    FrameDecoder decoder = new FrameDecoder();
    byte[] wire = Frames.encode(body);

    assertThat(Frames.decode(decoder, new byte[100_000], 100_000)).isEmpty();
    assertThat(decoder.accept(Protocol.DELIMITER)).isEqualTo(FrameDecoder.Result.DAMAGE);
    assertThat(Frames.decode(decoder, wire, wire.length)).containsExactly(ByteBuffer.wrap(body));
  }

  @Test
  void noneOfAMillionDamagedFramesIsDelivered() {
    Random random = new Random(5839);
    FrameDecoder decoder = new FrameDecoder();
    int delivered = 0;
    for (int frame = 0; frame < 10_000; frame++) {
      byte[] body = new byte[1 + random.nextInt(330)];
      random.nextBytes(body);
      byte[] good = Frames.encode(body);
      for (int copy = 0; copy < 100; copy++) {
        byte[] wire = Arrays.copyOf(good, good.length + 1);
        delivered += Frames.decode(decoder, wire, damage(wire, good.length, random)).size();
      }
      assertThat(Frames.decode(decoder, good, good.length)).containsExactly(ByteBuffer.wrap(body));
    }
    assertThat(delivered).isZero();
  }

  @Test
  void theCDecoderHoldsItsPropertiesUnderTheSanitizers() throws Exception {
    assertThat(Tools.runTestProgram("frame_properties", List.of()))
        .isEqualTo("0 of 1000000 damaged frames delivered\n");
  }

  /** Flips a bit, garbles a run, loses a byte, adds one or cuts the frame. Returns the new size. */
  private static int damage(byte[] wire, int size, Random random) {
    int at = 2 + random.nextInt(size - 3);
    switch (random.nextInt(5)) {
      case 0 -> wire[at - random.nextInt(2)] ^= (byte) (1 << random.nextInt(8));
      case 1 -> {
        for (int end = Math.min(size - 1, at + 1 + random.nextInt(16)); at < end; at++) {
          wire[at] ^= (byte) (1 + random.nextInt(255));
        }
      }
      case 2 -> {
        System.arraycopy(wire, at + 1, wire, at, size - at - 1);
        return size - 1;
      }
      case 3 -> {
        System.arraycopy(wire, at, wire, at + 1, size - at);
        wire[at] = (byte) random.nextInt(256);
        return size + 1;
      }
      default -> {
        wire[at] = Protocol.DELIMITER;
        return at + 1;
      }
    }
    return size;
  }
}
