package org.isoblade.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.isoblade.design.Result;
import org.isoblade.report.solve.SolveJson;

/**
 * {@code solve CASE --json} and {@code sweep CASE --json}, as scripts call them by the hundred,
 * without the command-line parser, which takes longer to start than such a solve. Any other form,
 * right or wrong, goes to the parser.
 */
final class QuickJson {
  private QuickJson() {}

  /** Whether the arguments were of that form, and so have been carried out. */
  static boolean ran(String[] args, PrintWriter out, PrintWriter err) {
    if (args.length < 3
        || !(args[0].equals("solve") || args[0].equals("sweep"))
        || !isValue(args[1])) {
      return false;
    }
    CaseOptions input = new CaseOptions(args[1]);
    List<String> varied = new ArrayList<>();
    boolean json = false;
    boolean quiet = false;
    for (int i = 2; i < args.length; i++) {
      String flag = args[i];
      if (flag.equals("--json") && !json) {
        json = true;
      } else if (flag.equals("--quiet") && !quiet) {
        quiet = true;
      } else if (++i == args.length || !isValue(args[i])) {
        return false;
      } else if (flag.equals("--vary")) {
        varied.add(args[i]);
      } else if (!input.took(flag, args[i])) {
        return false;
      }
    }
    if (!json || varied.isEmpty() != args[0].equals("solve")) {
      return false;
    }
    if (varied.isEmpty()) {
      Result result = input.read().solve(ProgressBar.on(err, quiet));
      Output.warn(result.warnings(), err);
      out.println(SolveJson.of(result).stripTrailing());
    } else {
      new SweepCommand(input, varied, Output.ofJson(quiet, out, err)).run();
    }
    return true;
  }

  private static boolean isValue(String argument) {
    return !argument.startsWith("-");
  }
}
