package org.isoblade.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isoblade.design.Case;
import org.isoblade.design.Optimization;
import org.isoblade.profiles.InputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The server, asked as its page asks it. */
class EditorTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

  /** Its bore is off centre, so that the hot spot is on the left. */
  private static final String TUBE =
      """
      length_unit = "mm"
      outline = { center = [0, 0], diameter = 10 }
      material = { conductivity = "25 W/(m K)" }
      gas = { temperature = "1400 K", h = "1200 W/(m2 K)" }

      [[passage]]
      center = [1, 0] # off centre
      diameter = 4
      temperature = "400 K"
      h = "12000 W/(m2 K)"
      """;

  @TempDir Path folder;
  private Path file;
  private Editor editor;
  private final List<RuntimeException> defects = new ArrayList<>();

  private void open(String text) throws IOException {
    file = Files.writeString(folder.resolve("tube.toml"), text);
    editor = Editor.open(file, defects::add);
  }

  @AfterEach
  void close() {
    if (editor != null) {
      editor.close();
    }
    assertThat(defects).isEmpty();
  }

  private String host() {
    return editor.address().getAuthority();
  }

  /** A POST, if there is a body. It is written with single quotes. */
  private HttpResponse<String> send(String path, String body) throws Exception {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(editor.address() + path));
    if (!body.isEmpty()) {
      request
          .header("Origin", "http://" + host())
          .POST(HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')));
    }
    return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  private JsonNode ask(String path, String body) throws Exception {
    HttpResponse<String> response = send(path, body);
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    return JSON.readTree(response.body());
  }

  private static String place(double millimetres) {
    return "'edit': {'kind': 'place', 'passage': 0, 'diameter': 0.004, 'center': {'y': 0, 'x': "
        + millimetres / 1000
        + "}}";
  }

  private JsonNode solve() throws Exception {
    return ask("solve", "{'units': 'SI'}");
  }

  /** Java's client will not send a Host of our choosing. */
  private int statusOf(String method, String path, String... headers) throws IOException {
    try (Socket socket = new Socket(editor.address().getHost(), editor.address().getPort())) {
      String request = method + " " + path + " HTTP/1.1\r\n" + String.join("\r\n", headers);
      socket.getOutputStream().write((request + "\r\nContent-Length: 0\r\n\r\n").getBytes(UTF_8));
      String line =
          new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
      return Integer.parseInt(line.split(" ", -1)[1]);
    }
  }

  @Test
  void onlyItsOwnPageIsAdmitted() throws Exception {
    open(TUBE);
    String token = editor.address().getPath();
    String own = "Host: " + host();
    assertThat(editor.address().toString()).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{32}/");
    assertThat(statusOf("GET", token, own)).isEqualTo(200);
    assertThat(statusOf("GET", token, "Host: localhost:" + editor.address().getPort()))
        .isEqualTo(200);
    assertThat(statusOf("POST", token + "stop", own, "Origin: http://" + host())).isEqualTo(204);
    assertThat(
            List.of(
                statusOf("GET", "/", own),
                statusOf("GET", "/" + "0".repeat(32) + "/state", own),
                statusOf("GET", token, "Host: elsewhere.invalid:" + editor.address().getPort()),
                statusOf("GET", token, "Accept: */*"),
                statusOf("GET", token + "state", own, "Origin: http://elsewhere.invalid"),
                statusOf("POST", token + "stop", own, "Origin: null"),
                statusOf("POST", token + "stop", own)))
        .containsOnly(403);
    for (String path : List.of("../Editor.class", "%2e%2e/Editor.class", "tube.toml", "none.js")) {
      assertThat(statusOf("GET", token + path, own)).as(path).isEqualTo(404);
    }
  }

  @Test
  void badRequestsAreRefusedAndChangeNothing() throws Exception {
    open(TUBE);
    assertThat(send("edit", " ".repeat(Exchange.MOST_BYTES + 1)).statusCode()).isEqualTo(413);
    for (String body :
        List.of(
            "{",
            "null",
            "{}",
            "{'revision': 0, 'edit': null}",
            "{'revision': 0, 'edit': {'kind': 'other'}}",
            "{'revision': 0, 'edit': {'kind': 'adjust', 'key': null, 'value': 1}}",
            "{'revision': 0, 'edit': {'kind': 'place', 'passage': 0, 'center': null, 'diameter': 1}}")) {
      assertThat(send("edit", body).statusCode()).as(body).isEqualTo(400);
    }
    for (String edit :
        List.of(
            "'kind': 'delete', 'passage': 5",
            "'kind': 'adjust', 'key': 'outline.file', 'value': 1",
            "'kind': 'adjust', 'key': 'gas.h', 'value': -1",
            "'kind': 'adjust', 'key': 'gas.h', 'value': 1e999",
            "'kind': 'add', 'center': {'x': 1e999, 'y': 0}",
            "'kind': 'place', 'passage': 0, 'center': {'x': 1e999, 'y': 0}, 'diameter': 0.001",
            "'kind': 'place', 'passage': 0, 'center': {'x': 0, 'y': 0}, 'diameter': 1e99",
            "'kind': 'place', 'passage': 0, 'center': {'x': 0, 'y': 0}, 'diameter': 0")) {
      assertThat(send("edit", "{'revision': 0, 'edit': {" + edit + "}}").statusCode())
          .as(edit)
          .isEqualTo(422);
    }
    assertThat(send("edit", "{'revision': 7, " + place(0) + "}").statusCode()).isEqualTo(409);
    assertThat(editor.unsavedChanges()).isEmpty();
  }

  /** Resistances in series: the gas's film, the wall and the coolant's film. */
  @Test
  void aCentredBoreGivesTheExactHotSpotWhileTriedAndOnceSaved() throws Exception {
    open(TUBE);
    double gas = 1 / (1200 * 0.005);
    double exact = 1400 - 1000 * gas / (gas + Math.log(2.5) / 25 + 1 / (12000 * 0.002));
    assertThat(solve().at("/assessment/slopes/0/x").asDouble()).isPositive();
    JsonNode tried = ask("preview", "{'units': 'SI', " + place(0) + "}").get("assessment");
    assertThat(tried.get("hottest").asDouble())
        .isCloseTo(exact, within(tried.get("error").asDouble()));
    assertThat(editor.unsavedChanges()).isEmpty();

    ask("edit", "{'revision': 0, " + place(0) + "}");
    assertThat(editor.unsavedChanges()).contains("+center = [0, 0] # off centre");
    assertThat(file).hasContent(TUBE);
    assertThat(ask("save", "{'revision': 1}").get("unsaved")).isEmpty();
    assertThat(file).hasContent(TUBE.replace("[1, 0]", "[0, 0]"));
    assertThat(solve().at("/assessment/hottest").asDouble())
        .isEqualTo(Case.read(file).solve().max());
    assertThat(folder.toFile().list()).containsExactly("tube.toml");
  }

  @Test
  void aBrokenSectionIsPlacedNotSavedAndUndone() throws Exception {
    open(TUBE);
    ask("edit", "{'revision': 0, " + place(4) + "}");
    JsonNode fault = solve().at("/faults/0");
    assertThat(fault.get("message").asText()).contains("crosses the outline");
    assertThat(Math.hypot(fault.at("/place/x").asDouble(), fault.at("/place/y").asDouble()))
        .isCloseTo(0.005, within(1e-4));
    assertThat(send("save", "{'revision': 1}").body()).contains("not saved");
    assertThat(ask("undo", "{'revision': 1}").get("unsaved")).isEmpty();
    assertThat(ask("redo", "{'revision': 2}").at("/design/passages/0/center/x").asDouble())
        .isEqualTo(0.004);
    assertThat(file).hasContent(TUBE);
  }

  @Test
  void aCaseOpensIfItsOnlyFaultIsAPassageOutOfPlace() throws Exception {
    assertThatThrownBy(() -> open(TUBE.replace("\"1400 K\"", "1400").replace("25 W", "-25 W")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("tube.toml:3: ", "tube.toml:4: gas.temperature has no unit");
    open(TUBE.replace("[1, 0]", "[4, 0]"));
    assertThat(solve().get("faults")).hasSize(1);
    ask("edit", "{'revision': 0, " + place(1) + "}");
    ask("save", "{'revision': 1}");
    assertThat(file).hasContent(TUBE);
  }

  @Test
  void aChangeOnDiskIsToldAndCanBeReloaded() throws Exception {
    open(TUBE);
    ask("edit", "{'revision': 0, " + place(0) + "}");
    Files.writeString(file, TUBE + "oops");
    assertThat(ask("status", "").get("changedOnDisk").asBoolean()).isTrue();
    assertThat(send("save", "{'revision': 1}").body()).contains("changed on disk");
    assertThat(send("reload", "{'revision': 1}").body()).contains("tube.toml:11: not valid TOML");
    assertThat(send("text", "").body()).isEqualTo(TUBE.replace("[1, 0]", "[0, 0]"));
    Files.writeString(file, "title = 'new'\n" + TUBE);
    JsonNode state = ask("reload", "{'revision': 1}");
    assertThat(state.at("/design/title").asText()).isEqualTo("new");
    assertThat(state.get("canUndo").asBoolean()).isFalse();
  }

  @Test
  void optimizeShowsItsStepsAndLeavesTheCommandsDesignAsOneEdit() throws Exception {
    open(TUBE + "\n[[probe]]\nname = 'covered'\nat = [-1.5, 0]\n");
    Optimization expected =
        Optimization.of(Case.read(file).with("optimize", "{ min_wall = 1, min_diameter = 1 }"));
    List<String> lines =
        send("optimize", "{'revision': 0, 'units': 'SI', 'minWall': 0.001, 'minDiameter': 0.001}")
            .body()
            .lines()
            .toList();
    assertThat(lines.subList(0, lines.size() - 1))
        .isNotEmpty()
        .allMatch(line -> line.startsWith("{\"step\""));
    assertThat(lines.get(lines.size() - 1)).contains("now lies in a passage");
    ask("save", "{'revision': 1}");
    assertThat(Case.read(file).solve().max()).isCloseTo(expected.after().max(), within(0.01));
    assertThat(Files.readString(file)).contains("# off centre").doesNotContain("optimize", "probe");
  }
}
