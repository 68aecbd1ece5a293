package org.isoblade.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.isoblade.design.Case;
import org.isoblade.design.Result;
import org.isoblade.report.output.Json;
import org.isoblade.report.solve.SolveJson;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    description = "Answer one JSON request for each line of standard input.",
    footer = {"", "Example:", "  isoblade batch < requests.jsonl > answers.jsonl"})
final class BatchCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec command;

  @Override
  public Integer call() throws IOException {
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line; (line = in.readLine()) != null; ) {
      try (JsonParser request = new JsonFactory().createParser(line)) {
        while (request.nextToken() != null) {
          if ("case".equals(request.currentName()) && request.currentToken().isScalarValue()) {
            Result result = Case.read(Path.of(request.getText())).solve();
            String answer = Json.line(j -> j.object("result", r -> SolveJson.members(r, result)));
            Objects.requireNonNull(command).commandLine().getOut().println(answer.strip());
          }
        }
      }
    }
    return 0;
  }
}
