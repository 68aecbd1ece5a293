package org.isoblade.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import org.isoblade.profiles.InputException;
import org.isoblade.relaxation.NoConvergenceException;

/** The {@code isoblade} command. Exit status: 0 done, 2 bad input, 1 anything else. */
public final class Main {
  private static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  private Main() {}

  public static void main(String[] args) {
    System.exit(run(args, writer(FileDescriptor.out), writer(FileDescriptor.err)));
  }

  private static Writer writer(FileDescriptor stream) {
    return new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8);
  }

  static int run(String[] args, Writer results, Writer messages) {
    StandardOutput out = new StandardOutput(results);
    PrintWriter err = new PrintWriter(messages, true);
    int status = execute(args, new PrintWriter(out, true), err);
    IOException lost = out.failure();
    if (lost == null) {
      return status;
    }
    err.println(
        "isoblade: standard output cannot be written ("
            + lost.getMessage()
            + "); make room there, or send it elsewhere");
    return FAILED;
  }

  private static int execute(String[] args, PrintWriter out, PrintWriter err) {
    try {
      return QuickStart.ran(args, out, err) ? 0 : Arguments.execute(args, out, err);
    } catch (RuntimeException e) {
      return failure(e, err);
    } catch (OutOfMemoryError e) {
      err.println("isoblade: out of memory; loosen the tolerance, or set JAVA_OPTS=-Xmx… higher");
      return FAILED;
    } finally {
      out.flush();
      err.flush();
    }
  }

  static int failure(Exception e, PrintWriter err) {
    if (e instanceof InputException) {
      err.println(e.getMessage());
      return BAD_INPUT;
    }
    if (e instanceof InvalidPathException path) {
      err.println(
          path.getInput() + ": this is not a usable file name; rename it, or use a UTF-8 locale");
      return BAD_INPUT;
    }
    if (e instanceof NoConvergenceException || e instanceof UncheckedIOException) {
      err.println("isoblade: " + e.getMessage());
    } else if (System.getenv("ISOBLADE_TRACE") != null) {
      e.printStackTrace(err);
    } else {
      err.println(
          "isoblade: internal error, " + e + "; set ISOBLADE_TRACE=1 and report what it prints");
    }
    return FAILED;
  }
}
