package org.isoblade.bench.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** One run of the launcher, held to one core, under a shell that tells its processor time. */
final class Launched {
  private static final Pattern TIME = Pattern.compile("(\\d+)m(\\d+)[.,](\\d+)s");

  private final Process shell;
  private final Writer in;
  private final BufferedReader out;

  Launched(String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(List.of("bash", "-c", "taskset -c 0 ./isoblade \"$@\" && times", "bash"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    // Otherwise most full collections leave some dead objects, which a histogram counts.
    builder.environment().put("JAVA_OPTS", "-XX:MarkSweepAlwaysCompactCount=1");
    shell = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    in = shell.outputWriter(UTF_8);
    out = shell.inputReader(UTF_8);
  }

  /** Writes an example to a folder under the build's, and gives its case file. */
  static Path example(String name) throws IOException {
    Path folder = Files.createTempDirectory(Path.of("bench/target"), name);
    new Launched("new", name, "--out", folder.toString()).finish();
    return folder.resolve(name + ".toml");
  }

  /** The answer to a request, which must have this member. */
  String ask(String request, String member) throws IOException {
    in.write(request + "\n");
    in.flush();
    String answer = out.readLine();
    if (answer == null || !answer.contains(",\"" + member + "\":{")) {
      throw new IllegalStateException(request + " was answered by " + answer);
    }
    return answer;
  }

  /** Of Java, once it has answered. */
  long pid() {
    return shell.children().findFirst().orElseThrow().pid();
  }

  /** Waits for the end, and gives the seconds of processor time, the user's and the system's. */
  double finish() throws IOException {
    in.close();
    List<String> lines = out.lines().toList();
    if (shell.onExit().join().exitValue() != 0) {
      throw new IllegalStateException("the launcher failed");
    }
    return TIME.matcher(lines.get(lines.size() - 1))
        .results()
        .mapToDouble(
            time ->
                60 * Double.parseDouble(time.group(1))
                    + Double.parseDouble(time.group(2) + "." + time.group(3)))
        .sum();
  }
}
