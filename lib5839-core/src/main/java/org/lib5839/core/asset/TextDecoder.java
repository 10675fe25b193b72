package org.lib5839.core.asset;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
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

  static String decode(String name, byte[] bytes) {
    Optional<Charset> known = byMark(bytes).or(() -> byZeroBytes(bytes));
    Charset charset = known.orElse(UTF_8);
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    boolean damaged = charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    String text =
        tidy(damaged && known.isEmpty() ? new String(bytes, LEGACY) : decoded.flip().toString());
    int zero = text.indexOf('\0');
    if (zero >= 0) {
      throw new BadFileException(
          name,
          lineAt(text, zero),
          "this is not a text file, or it is damaged: it holds a zero byte");
    }
    if (damaged && known.isPresent()) {
      throw new BadFileException(
          name,
          lineAt(text, text.length()),
          "the " + charset + " text is damaged or cut short; save it again as UTF-8");
    }
    return text;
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
