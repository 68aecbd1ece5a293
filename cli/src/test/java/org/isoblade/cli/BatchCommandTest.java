package org.isoblade.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Talks to a real process, a line at a time, so an answer that is held back hangs the test. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BatchCommandTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String VANE = Run.example("c3x/run145.toml");
  private static final String ROTOR = Run.example("cooling/interceptor-blade.toml");
  private static final String TUBE =
      """
      length_unit = "mm"
      outline = { center = [0, 0], diameter = 20 }
      material = { conductivity = "20 W/(m K)" }
      gas = { temperature = "1400 K", h = { file = "h.csv", column = "h", unit = "W/(m2 K)" } }
      coolant = { temperature = "400 K", h = "4000 W/(m2 K)" }
      passage = [{ center = [0, 0], diameter = 10 }]
      grid = { tolerance = "0.01 K" }
      """;

  @TempDir Path folder;

  private Process batch;
  private Writer requests;
  private BufferedReader answers;

  /** The last digits of a span depend on how many fields the heap can keep. */
  @BeforeEach
  void startWithThisHeap() throws IOException {
    start(Runtime.getRuntime().maxMemory() >> 20);
  }

  private void start(long megabytes) throws IOException {
    batch =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + megabytes + "m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "batch")
            .start();
    requests = batch.outputWriter(UTF_8);
    answers = batch.inputReader(UTF_8);
  }

  @AfterEach
  void stop() {
    batch.destroyForcibly();
  }

  /** The further members are JSON with ' for ". */
  private JsonNode ask(String file, String members) throws IOException {
    send(file, members);
    return JSON.readTree(answers.readLine());
  }

  private void send(String file, String members) throws IOException {
    requests.write(
        "{\"case\":" + JSON.writeValueAsString(file) + members.replace('\'', '"') + "}\n");
    requests.flush();
  }

  private void assertAnswersAs(String members, String command, String file, String... flags)
      throws IOException {
    List<String> words = new ArrayList<>(List.of(command, file, "--json"));
    words.addAll(List.of(flags));
    JsonNode answer = ask(file, ",'command':'" + command + "'" + members);
    assertThat(answer.path("result").toString())
        .as(answer.path("error").toString())
        .isEqualTo(Run.of(words.toArray(String[]::new)).json().toString());
  }

  private void assertEndsQuietly() throws IOException, InterruptedException {
    assertThat(batch.waitFor(60, TimeUnit.SECONDS)).isTrue();
    // Java itself announces options that it finds in the environment.
    assertThat(batch.errorReader(UTF_8).lines()).allMatch(line -> line.contains("Picked up"));
    assertThat(batch.exitValue()).isZero();
  }

  @Test
  void eachResultIsWhatItsCommandPrintsWhateverCameBefore() throws Exception {
    for (int round = 0; round < 3; round++) {
      assertAnswersAs("", "solve", VANE);
      assertAnswersAs(",'include':['sensitivities']", "solve", VANE, "--sensitivity");
      assertAnswersAs(
          ",'set':{'passage.1.center':[20,119],'passage.1.center.x':21,'outline.smooth':false,"
              + "'gas':{'h':'700 W/m2K','temperature':'800 K'},'title':'a \\'b\\''}",
          "check",
          VANE,
          "--set=passage.1.center=[21, 119]",
          "--set=gas.h=700 W/m2K");
    }
    // Every passage has its own h, so both must warn that this one changes nothing.
    assertAnswersAs(",'set':{'coolant.h':'50 W/m2K'}", "solve", VANE, "--set=coolant.h=50 W/m2K");
    assertAnswersAs("", "span", ROTOR);
    assertAnswersAs(",'set':{'span.speed':'7500 rpm'}", "flow", ROTOR, "--set=span.speed=7500 rpm");
    assertAnswersAs("", "check", ROTOR);
    requests.close();
    assertThat(answers.readLine()).isNull();
    assertEndsQuietly();
  }

  /** For each radian and metre of the tube: the films and the metal are resistances in series. */
  private static double heat(double gas, double filmAndCoating) {
    return (gas - 400) / (filmAndCoating + Math.log(2) / 20 + 1 / (4000 * 0.005));
  }

  private static double hottest(double gas, double h) {
    return gas - heat(gas, 1 / (h * 0.01)) / (h * 0.01);
  }

  private static String table(int h) {
    return "x,y,h\n10,0,H\n0,10,H\n-10,0,H\n0,-10,H\n".replace("H", Integer.toString(h));
  }

  private void assertHottest(Path tube, double expected) throws IOException {
    assertThat(ask(tube.toString(), "").at("/result/temperature/max").asDouble())
        .isCloseTo(expected, within(0.01));
  }

  private static void rewriteUnnoticeably(Path file, String text) throws IOException {
    FileTime time = Files.getLastModifiedTime(file);
    assertThat(file).hasSize(text.length());
    Files.setLastModifiedTime(Files.writeString(file, text), time);
  }

  @Test
  void aFileThatChangesIsSeenThoughItKeepsItsSizeAndTime() throws IOException {
    Path tube = Files.writeString(folder.resolve("tube.toml"), TUBE);
    Path table = Files.writeString(folder.resolve("h.csv"), table(100));
    for (int h : List.of(500, 600, 600, 600, 700, 700, 600, 600, 600)) {
      rewriteUnnoticeably(table, table(h));
      assertHottest(tube, hottest(1400, h));
    }
    rewriteUnnoticeably(tube, TUBE.replace("1400", "1500"));
    assertHottest(tube, hottest(1500, 600));
    Files.delete(table);
    assertThat(ask(tube.toString(), "").at("/error/problems/0/file").asText())
        .isEqualTo(table.toString());
    Files.writeString(table, table(800));
    assertHottest(tube, hottest(1500, 800));
  }

  @Test
  void theWallOfACoatedTubeIsThatOfResistancesInSeries() throws IOException {
    JsonNode wall =
        ask(
                Files.writeString(folder.resolve("tube.toml"), TUBE).toString(),
                ",'include':['wall'],'set':{'gas.coating':{'thickness':0.5,'conductivity':'1 W/(m K)'},"
                    + "'gas.h':{'x':[10,0,-10],'y':[0,10,0],'values':[900,900,900],'unit':'W/m2K'}}")
            .at("/result/wall");
    double film = 1 / (900 * 0.0105);
    double coating = Math.log(1.05);
    double heat = heat(1400, film + coating);
    double length = 0;
    for (int i = 0; i < wall.get("s").size(); i++) {
      double angle = wall.at("/s/" + i).asDouble() / 0.01;
      assertThat(wall.at("/x/" + i).asDouble()).isCloseTo(0.01 * Math.cos(angle), within(1e-6));
      assertThat(wall.at("/y/" + i).asDouble()).isCloseTo(0.01 * Math.sin(angle), within(1e-6));
      assertThat(wall.at("/temperature/" + i).asDouble())
          .isCloseTo(1400 - heat * (film + coating), within(0.01));
      assertThat(wall.at("/surface_temperature/" + i).asDouble())
          .isCloseTo(1400 - heat * film, within(0.01));
      assertThat(wall.at("/heat_flux/" + i).asDouble()).isCloseTo(heat / 0.01, within(10.0));
      assertThat(wall.at("/h/" + i).asDouble()).isCloseTo(900, within(1e-9));
      assertThat(wall.at("/fluid_temperature/" + i).asDouble()).isEqualTo(1400);
      length += wall.at("/length/" + i).asDouble();
    }
    assertThat(length).isCloseTo(0.02 * Math.PI, within(1e-6));
  }

  @Test
  void aSolveThatFailsOrRunsOutOfMemoryLeavesTheNextAnswered() throws IOException {
    stop();
    start(48);
    JsonNode stuck =
        ask(VANE, ",'id':1,'set':{'solver':{'name':'sor','omega':1e-6},'grid.spacing':4}");
    assertThat(stuck.at("/error/problems/0/message").asText()).contains("did not converge");
    // A grid that cannot fit is refused beforehand, but nothing foresees a data file's cells.
    Path tube = Files.writeString(folder.resolve("tube.toml"), TUBE);
    Files.writeString(folder.resolve("h.csv"), table(1) + "10,0,1\n".repeat(450_000));
    JsonNode full = ask(tube.toString(), ",'id':2");
    assertThat(full.get("id").asInt()).isEqualTo(2);
    assertThat(full.at("/error/problems/0/message").asText()).startsWith("out of memory");
    assertAnswersAs("", "solve", VANE);
  }

  @Test
  void itEndsWhenNobodyReadsItsAnswers() throws Exception {
    answers.close();
    send(VANE, ",'command':'check'");
    assertEndsQuietly();
  }
}
