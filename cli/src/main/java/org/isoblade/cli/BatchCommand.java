package org.isoblade.cli;

import java.io.PrintWriter;
import java.util.Objects;
import org.isoblade.report.study.batch.Batch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    description = "Answer one JSON request for each line of standard input.",
    footer = {
      "",
      "A request, of which only \"case\" is required:",
      "  {\"id\": 1, \"case\": \"blade.toml\", \"set\": {\"gas.temperature\": \"1500 K\"}}",
      "\"command\" may be \"solve\" (default), \"check\", \"span\" or \"flow\".",
      "\"include\" may list \"wall\" and \"sensitivity\".",
      "",
      "Example:",
      "  isoblade batch < requests.jsonl > answers.jsonl"
    })
final class BatchCommand implements Runnable {
  @Spec private @Nullable CommandSpec command;

  @Override
  public void run() {
    PrintWriter out = Objects.requireNonNull(command).commandLine().getOut();
    Batch batch = new Batch(System.in);
    // Checking for an error also flushes the last answer.
    for (String answer; !out.checkError() && (answer = batch.next()) != null; ) {
      out.print(answer + "\n");
    }
  }
}
