package org.isoblade.report.study.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts a stream into lines. It waits for nothing past a line's end, and holds no endless line. */
final class Lines {
  /** As for a case file, which is read by the same parser as an override. */
  static final int MOST_BYTES = 2_000_000;

  /**
   * One line, without its line feed and any byte-order mark.
   *
   * @param number counted from 1
   * @param text only the start of a line that is not whole; U+FFFD stands for bytes that are no
   *     UTF-8
   */
  record Line(int number, String text, boolean isWhole, boolean isUtf8) {}

  private final InputStream in;
  private final byte[] buffer = new byte[65_536];
  private int at;
  private int end;
  private int number;

  Lines(InputStream in) {
    this.in = in;
  }

  /** Null at the end of the stream. The last line needs no line feed. */
  @Nullable Line next() throws IOException {
    ByteArrayOutputStream kept = new ByteArrayOutputStream();
    long length = 0;
    while (hasBytes()) {
      int from = at;
      while (at < end && buffer[at] != '\n') {
        at++;
      }
      length += at - from;
      kept.write(buffer, from, Math.min(at - from, MOST_BYTES - kept.size()));
      if (at < end) {
        at++;
        return line(kept.toByteArray(), length);
      }
    }
    return length == 0 ? null : line(kept.toByteArray(), length);
  }

  private boolean hasBytes() throws IOException {
    if (at == end) {
      at = 0;
      end = in.read(buffer);
    }
    return end > 0;
  }

  private Line line(byte[] bytes, long length) {
    String text = new String(bytes, UTF_8);
    boolean isUtf8 = text.indexOf('\ufffd') < 0 || Arrays.equals(text.getBytes(UTF_8), bytes);
    // Files that are joined bring their marks along, so any line may have one.
    String unmarked = text.startsWith("\ufeff") ? text.substring(1) : text;
    return new Line(++number, unmarked, length <= MOST_BYTES, isUtf8);
  }
}
