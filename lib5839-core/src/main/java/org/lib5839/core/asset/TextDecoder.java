package org.lib5839.core.asset;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Turns a file's bytes into text, however an editor saved it. */
final class TextDecoder {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final Charset LEGACY = Charset.forName("windows-1252");
  private static final int SNIFFED_BYTES = 4096;

  // UTF-32LE comes first because its mark starts with that of UTF-16LE.
  private static final List<Charset> MARKED =
      List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE, UTF_8);

  private TextDecoder() {}

  /** Text, and whether some of it had to be read in the legacy code page. */
  record Decoded(String text, boolean guessed) {}

  static Decoded decode(String name, byte[] bytes) {
    Charset charset = byMark(bytes).or(() -> byZeroBytes(bytes)).orElse(UTF_8);
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    boolean guessed = false;
    // Byte by byte, so that one stray byte does not garble the good UTF-8 around it.
    while (decoder.decode(in, out, true).isError() && charset.equals(UTF_8)) {
      out.put(new String(new byte[] {in.get()}, LEGACY));
      guessed = true;
    }
    String text = tidy(out.flip().toString());
    int zero = text.indexOf('\0');
    if (zero >= 0) {
      throw new BadFileException(
          name,
          lineAt(text, zero),
          "this is not a text file, or it is damaged: it holds a zero byte");
    }
    if (in.hasRemaining()) {
      throw new BadFileException(
          name,
          lineAt(text, text.length()),
          "the " + charset + " text is damaged or cut short; save it again as UTF-8");
    }
    return new Decoded(text, guessed);
  }

  private static Optional<Charset> byMark(byte[] bytes) {
    return MARKED.stream()
        .filter(charset -> startsWith(bytes, BYTE_ORDER_MARK.getBytes(charset)))
        .findFirst();
  }

  private static boolean startsWith(byte[] bytes, byte[] mark) {
    return bytes.length >= mark.length
        && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
  }

  /** In UTF-16 one byte of every ASCII character is zero, and always the same one of the two. */
  private static Optional<Charset> byZeroBytes(byte[] bytes) {
    int pairs = Math.min(bytes.length, SNIFFED_BYTES) / 2;
    int littleEndianLead = 0;
    for (int i = 0; i < pairs; i++) {
      littleEndianLead += (bytes[2 * i + 1] == 0 ? 1 : 0) - (bytes[2 * i] == 0 ? 1 : 0);
    }
    if (Math.abs(littleEndianLead) * 4 <= pairs) {
      return Optional.empty();
    }
    return Optional.of(littleEndianLead > 0 ? UTF_16LE : UTF_16BE);
  }

  private static String tidy(String text) {
    // Writing CRLF through a Windows text stream doubles the CR.
    String unix = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    return CharMatcher.anyOf(BYTE_ORDER_MARK).trimLeadingFrom(unix);
  }

  private static int lineAt(String text, int index) {
    return 1 + CharMatcher.is('\n').countIn(text.substring(0, index));
  }
}
