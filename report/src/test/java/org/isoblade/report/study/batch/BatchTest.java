package org.isoblade.report.study.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.isoblade.design.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatchTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Path TUBE =
      Path.of(System.getProperty("isoblade.root"), "examples/exact/tube.toml");
  private static final String CASE = "\"case\":" + JSON.valueToTree(TUBE.toString());
  private static final String GOOD = "{\"id\":\"good\",\"command\":\"check\"," + CASE + "}";

  private static List<String> answers(byte[] input) {
    Batch batch = new Batch(new ByteArrayInputStream(input));
    List<String> answers = new ArrayList<>();
    for (String answer; (answer = batch.next()) != null; ) {
      answers.add(answer);
    }
    return answers;
  }

  private static List<String> answers(String input) {
    return answers(input.getBytes(UTF_8));
  }

  /** With ' for ", and one character for each byte. */
  static Stream<Arguments> badLines() {
    return Stream.of(
        arguments("", "null", "the line is empty"),
        arguments(" \r", "null", "the line is empty"),
        arguments("[1]", "null", "no JSON object"),
        arguments("{'id':1,'case':", "1", "not valid JSON at its end"),
        arguments("{'id':1,case:'a'}", "1", "near character 9"),
        arguments("{case:'a','id':1}", "null", "not valid JSON"),
        arguments("{'id':1,'case':'a'} {}", "1", "more follows"),
        arguments("{'case':'\u00e9.toml','id':1}", "1", "not UTF-8"),
        arguments("{'id':'\u00e9'}", "null", "not UTF-8"),
        arguments("{'id':1,'set':" + "[".repeat(100_000), "1", "32 nested brackets"),
        arguments("{'id':1,'set':{'" + "a.".repeat(20_000) + "':1}}", "1", "1000 characters"),
        arguments("{'id':1,'case':'" + "a".repeat(Lines.MOST_BYTES) + "'}", "1", "limit of 2 MB"),
        arguments("{" + " ".repeat(Lines.MOST_BYTES - 7) + "'id':12}", "null", "limit of 2 MB"),
        arguments("{'cas':'a','id':1}", "1", "did you mean \"case\"?"),
        arguments("{'id':1,'case':'a','case':'b'}", "1", "\"case\" twice"),
        arguments("{'id':1}", "1", "names no case file"),
        arguments("{'case':'\\u0000'}", "null", "not a usable file name"),
        arguments("{'case':'a','command':'optimize'}", "null", "solve, check, span, flow"),
        arguments("{'case':'a','command':1}", "null", "must be text"),
        arguments("{'case':'a','include':['walls']}", "null", "did you mean \"wall\"?"),
        arguments("{'case':'a','include':'wall'}", "null", "must be a list"),
        arguments("{'case':'a','include':['wall'],'command':'span'}", "null", "goes only with"),
        arguments("{'case':'a','set':['a=1']}", "null", "must be an object"),
        arguments("{'case':'a','set':{'a':[null]}}", "null", "a null in \"a\""),
        arguments("{'case':'a','set':{" + "'a':1,".repeat(2000) + "'a':1}}", "null", "2000 keys"));
  }

  @ParameterizedTest(name = "{index}: {2}")
  @MethodSource("badLines")
  void aBadLineGetsAnErrorAtItsNumberAndTheNextIsAnswered(String line, String id, String cause)
      throws IOException {
    String next = new String(("\n" + GOOD).getBytes(UTF_8), ISO_8859_1);
    List<String> answers = answers(("{}\n" + line.replace('\'', '"') + next).getBytes(ISO_8859_1));
    assertThat(answers).hasSize(3);
    assertThat(answers.get(1)).startsWith("{\"id\":" + id + ",\"error\":");
    JsonNode problem = JSON.readTree(answers.get(1)).at("/error/problems/0");
    assertThat(problem.get("file").asText()).isEqualTo("standard input");
    assertThat(problem.get("line").asInt()).isEqualTo(2);
    assertThat(problem.get("message").asText()).contains(cause, "; ");
    assertThat(answers.get(2)).startsWith("{\"id\":\"good\",\"result\":");
  }

  @Test
  void aMarkCrlfNullMembersAndALineAtTheLimitAreNoFault() {
    String padded = GOOD + " ".repeat(Lines.MOST_BYTES - GOOD.getBytes(UTF_8).length);
    String nulls = GOOD.replace("{", "{\"set\":null,\"include\":null,");
    assertThat(answers("\ufeff" + GOOD + "\r\n" + nulls + "\n" + padded + "\n"))
        .hasSize(3)
        .allMatch(answer -> answer.startsWith("{\"id\":\"good\",\"result\":"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"1.50", "-0", "1E400", "123456789012345678901234567890", "{\"a\":1,\"a\":[]}"})
  void anIdKeepsItsSpelling(String id) {
    assertThat(answers("{\"id\":" + id + "}").get(0)).startsWith("{\"id\":" + id + ",");
  }

  @Provide
  Arbitrary<JsonNode> values() {
    Arbitrary<JsonNode> leaves =
        Arbitraries.oneOf(
            texts().<JsonNode>map(JSON::valueToTree),
            Arbitraries.doubles().<JsonNode>map(JSON::valueToTree),
            Arbitraries.of(true, false).<JsonNode>map(JSON::valueToTree));
    return Arbitraries.recursive(
        () -> leaves,
        inner ->
            Arbitraries.oneOf(
                inner.list().ofMaxSize(3).<JsonNode>map(JSON::valueToTree),
                Arbitraries.maps(texts(), inner).ofMaxSize(3).<JsonNode>map(JSON::valueToTree)),
        0,
        3);
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of("a", "\"", "\\", "\n", "\0", "\177", "é", "😀", "\ufffd", "#", " ", "'")
        .list()
        .ofMaxSize(6)
        .map(parts -> String.join("", parts));
  }

  @Property(tries = 200, seed = "1947")
  void anyIdComesBackOnOneLineOfAscii(@ForAll("values") JsonNode id) throws IOException {
    String answer = answers("{\"id\":" + id + "}").get(0);
    assertThat(answer).matches("[ -~]*");
    assertThat(JSON.readTree(answer).get("id")).isEqualTo(id);
  }

  @Property(tries = 50, seed = "1947")
  void textInsideAnOverrideReachesTheCaseUnchanged(@ForAll("texts") String text)
      throws IOException {
    String name = "(" + text + ")";
    JsonNode passage =
        JSON.valueToTree(
            Map.of(
                "name",
                name,
                "center",
                List.of(0, 0),
                "diameter",
                0.1,
                "wall_temperature",
                "400 K"));
    String answer = answers(GOOD.replace("{", "{\"set\":{\"passage\":[" + passage + "]},")).get(0);
    assertThat(JSON.readTree(answer).at("/result/passages/0/name").asText())
        .as(answer)
        .isEqualTo(name);
  }

  @Property(tries = 300, seed = "1947")
  void aRequestWithAnyByteDamagedGetsOneAnswerForEachLine(@ForAll int place, @ForAll byte damage)
      throws IOException {
    byte[] line =
        "{\"id\":[1,\"é\"],\"command\":\"check\",\"set\":{\"a.b\":{\"c\":[1.5e3,true]}},\"case\":\"none\"}\n"
            .getBytes(UTF_8);
    line[Math.floorMod(place, line.length - 1)] = damage;
    List<String> answers = answers(line);
    assertThat(answers).hasSize(damage == '\n' ? 2 : 1);
    for (String answer : answers) {
      assertThat(JSON.readTree(answer).at("/error/problems/0/message").asText())
          .contains("; ")
          .doesNotContain("internal error");
    }
  }

  @Test
  void theCacheSharesAnUnchangedCaseAndKeepsOnlyAFew(@TempDir Path folder) throws IOException {
    CaseCache cases = new CaseCache();
    Case first = cases.get(TUBE);
    assertThat(cases.get(TUBE)).isSameAs(first);
    for (int i = 0; i < 8; i++) {
      cases.get(Files.copy(TUBE, folder.resolve(i + ".toml")));
    }
    assertThat(cases.get(TUBE)).isNotSameAs(first);
  }
}
