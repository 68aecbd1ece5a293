package org.isoblade.editor;

import java.nio.file.Path;
import java.util.List;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.InputException.Problem;
import org.isoblade.profiles.Point;
import org.jspecify.annotations.Nullable;

/** What is wrong with a design, and where in the section, if it lies anywhere. */
record Fault(String message, @Nullable Point place) {
  /** Lines of the case are left out, as they are those of a text that is not on the disk. */
  static List<Fault> of(InputException error, Path caseFile) {
    return error.problems().stream()
        .map(p -> new Fault(isInData(p, caseFile) ? p.toString() : p.message(), p.place()))
        .toList();
  }

  /** A value that is only being tried has "key=value" for its file. */
  private static boolean isInData(Problem problem, Path caseFile) {
    String file = problem.file();
    return file != null && !file.equals(caseFile.toString()) && !file.contains("=");
  }
}
