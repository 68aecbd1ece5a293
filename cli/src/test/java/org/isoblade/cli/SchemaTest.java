package org.isoblade.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isoblade.design.examples.ExampleFiles;
import org.junit.jupiter.api.Test;
import org.tomlj.Toml;

/**
 * Holds docs/case.schema.json to the readers. A reader answers a word that it does not know with
 * the words that it does, so each table and choice of the schema is tried on the examples.
 */
class SchemaTest {
  private static final String STRANGE = "qqqqqqqqqqqq";
  private static final Pattern KNOWN = Pattern.compile(STRANGE + "\"[^;\n]*; use one of (.*)");
  private static final JsonNode SCHEMA = json(text(Run.ROOT.resolve("docs/case.schema.json")));

  /** By the name of the table's definition, or of the choice's key. */
  private final Map<String, Set<String>> inSchema = new TreeMap<>();

  private final Map<String, Set<String>> inReaders = new TreeMap<>();
  private final Set<String> answered = new HashSet<>();

  private static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonNode json(String text) {
    try {
      return new ObjectMapper().readTree(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonNode example(String name) {
    return json(Toml.parse(text(Path.of(Run.example(name + ".toml")))).toJson());
  }

  @Test
  void theSchemaPassesEveryExampleAndFailsSlips() {
    JsonSchema schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(SCHEMA);
    for (String name : ExampleFiles.names()) {
      assertThat(schema.validate(example(name))).as(name).isEmpty();
    }
    for (String slip :
        List.of(
            "gas.temperature = 1400",
            "gas.h = '750'",
            "gas.htc = '7 W/m2K'",
            "units = 'metric'",
            "outline.center = [1]")) {
      assertThat(schema.validate(json(Toml.parse(slip).toJson()))).as(slip).isNotEmpty();
    }
  }

  @Test
  void theSchemaHasTheKeysAndChoicesOfTheReaders() {
    for (String name : ExampleFiles.names()) {
      JsonNode given = example(name);
      String kind = given.has("outline") ? "section" : name;
      visit(Run.example(name + ".toml"), kind, "", "root", SCHEMA, given);
    }
    assertThat(inSchema.keySet()).containsAll(tablesOfSchema());
    inSchema.forEach(
        (name, words) ->
            assertThat(inReaders.get(name)).as(name).containsExactlyInAnyOrderElementsOf(words));
  }

  private static List<String> tablesOfSchema() {
    return SCHEMA.get("definitions").properties().stream()
        .filter(entry -> entry.getValue().has("properties"))
        .map(Map.Entry::getKey)
        .toList();
  }

  private void visit(
      String file, String kind, String key, String name, JsonNode schema, JsonNode given) {
    if (schema.has("$ref")) {
      String target = schema.get("$ref").asText();
      visit(
          file,
          kind,
          key,
          target.substring(target.lastIndexOf('/') + 1),
          SCHEMA.at(target.substring(1)),
          given);
    }
    for (String choice : List.of("allOf", "anyOf")) {
      schema.path(choice).forEach(option -> visit(file, kind, key, name, option, given));
    }
    if (schema.has("items") && given.isArray() && !given.isEmpty()) {
      visit(file, kind, key + ".1", name, schema.get("items"), given.get(0));
    }
    List<String> words = new ArrayList<>();
    if (schema.has("enum")) {
      schema.get("enum").forEach(word -> words.add(word.asText()));
      ask(file, kind, key.replace("passage.1.", "coolant."), words, key + "=" + STRANGE);
    } else if (schema.has("properties")) {
      schema.get("properties").fieldNames().forEachRemaining(words::add);
      String prefix = key.isEmpty() ? "" : key + ".";
      ask(
          file,
          kind,
          name,
          words,
          given.isObject() ? prefix + STRANGE + "=1" : key + "={" + STRANGE + "=1}");
      for (String word : words) {
        JsonNode member = schema.get("properties").get(word);
        if (given.isObject() || member.has("enum")) {
          visit(file, kind, prefix + word, word, member, given.path(word));
        }
      }
    }
  }

  private void ask(String file, String kind, String name, List<String> words, String setting) {
    inSchema.put(name, new TreeSet<>(words));
    if (!answered.contains(kind + " " + name)) {
      Matcher known = KNOWN.matcher(Run.of("check", file, "--json", "--set", setting).err());
      if (known.find()) {
        answered.add(kind + " " + name);
        inReaders
            .computeIfAbsent(name, n -> new TreeSet<>())
            .addAll(List.of(known.group(1).split(", ", -1)));
      }
    }
  }
}
