package org.isoblade.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class EditCommandTest {
  @TempDir Path folder;

  @Test
  void whatSolveRefusesIsRefusedInTheSameWords() throws Exception {
    Path broken = Files.writeString(folder.resolve("broken.toml"), "[outline\n");
    for (String file :
        new String[] {
          broken.toString(),
          folder.toString(),
          "missing.toml",
          Run.example("cooling/cooled-stage.toml")
        }) {
      Run edit = Run.of("edit", file);
      assertThat(edit.status()).isEqualTo(2);
      assertThat(edit).isEqualTo(Run.of("solve", file, "--json"));
    }
  }

  @Test
  @Timeout(120)
  @EnabledOnOs(OS.LINUX)
  void withoutADisplayItPrintsItsAddressAndWhenStoppedTheUnsavedEdits() throws Exception {
    Path file = Files.copy(Path.of(Run.example("exact/tube.toml")), folder.resolve("tube.toml"));
    Path messages = folder.resolve("messages");
    ProcessBuilder command =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "edit",
                file.toString())
            .redirectError(messages.toFile());
    command.environment().keySet().removeIf(name -> name.endsWith("DISPLAY"));
    Process editor = command.start();
    try {
      URI address = URI.create(editor.inputReader(UTF_8).readLine());
      String edit =
          "{'revision': 0, 'edit': {'kind': 'adjust', 'key': 'gas.temperature', 'value': 1000}}";
      HttpClient.newBuilder()
          .proxy(HttpClient.Builder.NO_PROXY)
          .build()
          .send(
              HttpRequest.newBuilder(address.resolve("edit"))
                  .header("Origin", "http://" + address.getAuthority())
                  .POST(HttpRequest.BodyPublishers.ofString(edit.replace('\'', '"')))
                  .build(),
              HttpResponse.BodyHandlers.discarding());
    } finally {
      editor.destroy();
      editor.waitFor();
    }
    assertThat(Files.readString(messages))
        .contains("go to the address above", "were not saved", "+temperature = \"1340.33 F\"")
        .doesNotContain("Exception");
    assertThat(file).hasSameBinaryContentAs(Path.of(Run.example("exact/tube.toml")));
  }
}
