package org.isoblade.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Remembers why a write failed, which the {@code PrintWriter} over it does not. */
final class StandardOutput extends Writer {
  private final Writer stream;
  private @Nullable IOException failure;

  StandardOutput(Writer stream) {
    this.stream = stream;
  }

  @Nullable IOException failure() {
    return failure;
  }

  @Override
  public void write(char[] text, int start, int length) throws IOException {
    try {
      stream.write(text, start, length);
    } catch (IOException e) {
      fail(e);
    }
  }

  @Override
  public void flush() throws IOException {
    try {
      stream.flush();
    } catch (IOException e) {
      fail(e);
    }
  }

  @Override
  public void close() throws IOException {
    flush();
  }

  /**
   * A reader that closes its pipe, as {@code head} does, has all that it wants, so that is no
   * failure. It is still thrown, for a command that would otherwise go on writing.
   */
  private void fail(IOException e) throws IOException {
    if (!String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
      failure = e;
    }
    throw e;
  }
}
