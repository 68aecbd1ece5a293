package org.isoblade.profiles;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message holds one line for each problem, like a compiler's. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /**
   * One fault in the input.
   *
   * @param file the file or command-line flag at fault; null if not known
   * @param line counted from 1; 0 if the fault has no one line
   * @param message the cause and, after a semicolon, the remedy
   * @param place where in the section the fault lies, in metres; null if it is not geometric
   */
  public record Problem(@Nullable String file, int line, String message, @Nullable Point place) {
    @Override
    public String toString() {
      return file == null ? message : file + (line > 0 ? ":" + line : "") + ": " + message;
    }
  }

  private final transient List<Problem> problems;

  /** A fault whose file is not known where it is found; {@link #in} adds it. */
  public InputException(String message) {
    this(List.of(new Problem(null, 0, message, null)));
  }

  public InputException(String file, int line, String message) {
    this(List.of(new Problem(file, line, message, null)));
  }

  public InputException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public List<Problem> problems() {
    return problems;
  }

  /** The same problems, with those that name no file placed at the given one. */
  public InputException in(String file, int line) {
    return new InputException(
        problems.stream()
            .map(
                p ->
                    p.file() == null
                        ? new Problem(file, p.line() > 0 ? p.line() : line, p.message(), p.place())
                        : p)
            .toList());
  }
}
