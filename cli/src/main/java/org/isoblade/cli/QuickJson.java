package org.isoblade.cli;

import java.io.PrintWriter;
import org.isoblade.design.Result;
import org.isoblade.report.commands.SolveJson;

/**
 * {@code solve CASE --json}, as scripts call it by the hundred, without the command-line parser,
 * which takes longer to start than such a solve. Any other form, right or wrong, goes to the
 * parser.
 */
final class QuickSolve {
  private QuickSolve() {}

  /** Whether the arguments were of that form, and so have been carried out. */
  static boolean ran(String[] args, PrintWriter out, PrintWriter err) {
    if (args.length < 3 || !args[0].equals("solve") || args[1].startsWith("-")) {
      return false;
    }
    CaseOptions input = new CaseOptions(args[1]);
    boolean json = false;
    for (int i = 2; i < args.length; i++) {
      if (args[i].equals("--json") && !json) {
        json = true;
      } else if (!args[i].equals("--quiet")
          && !(i + 1 < args.length
              && !args[i + 1].startsWith("-")
              && input.took(args[i], args[++i]))) {
        return false;
      }
    }
    if (json) {
      Result result = input.read().solve();
      Output.warn(result.warnings(), err);
      out.println(SolveJson.of(result).stripTrailing());
    }
    return json;
  }
}
