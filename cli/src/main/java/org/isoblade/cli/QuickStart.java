package org.isoblade.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.isoblade.design.Result;
import org.isoblade.report.solve.SolveJson;

/**
 * The usual forms of {@code solve} and {@code sweep}, without the command-line parser, which takes
 * longer to start than a solve. Any other form, right or wrong, goes to the parser.
 */
final class QuickStart {
  private QuickStart() {}

  /** Whether the arguments were of that form, and so have been carried out. */
  static boolean ran(String[] args, PrintWriter out, PrintWriter err) {
    if (args.length < 2
        || !(args[0].equals("solve") || args[0].equals("sweep"))
        || !isValue(args[1])) {
      return false;
    }
    CaseOptions input = new CaseOptions(args[1]);
    List<String> varied = new ArrayList<>();
    String folder = null;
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
      } else if (flag.equals("--out") && folder == null) {
        folder = args[i];
      } else if (flag.equals("--vary")) {
        varied.add(args[i]);
      } else if (!input.took(flag, args[i])) {
        return false;
      }
    }
    if (varied.isEmpty() != args[0].equals("solve")) {
      return false;
    }
    if (!varied.isEmpty()) {
      new SweepCommand(input, varied, new Output(json, folder, quiet, out, err)).run();
    } else if (json && folder == null) {
      Result result = input.read().solve(ProgressBar.on(err, quiet));
      Output.warn(result.warnings(), err);
      out.println(SolveJson.of(result).stripTrailing());
    } else {
      new SolveCommand(input, new Output(json, folder, quiet, out, err)).run();
    }
    return true;
  }

  private static boolean isValue(String argument) {
    return !argument.startsWith("-");
  }
}
