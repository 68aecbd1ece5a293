package org.isoblade.report.study.batch;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** A part of a request. Numbers keep their digits, and members their order and their repeats. */
sealed interface JsonValue {
  JsonValue NULL = new Literal("null");

  /** On one line. */
  String json();

  /** The same value in a case file's notation, which has no null. */
  String toml();

  boolean holdsNull();

  /** The value at whose first token the parser stands. It is left at the last. */
  static JsonValue read(JsonParser parser) throws IOException {
    JsonToken first = parser.currentToken();
    if (first == JsonToken.START_ARRAY) {
      List<JsonValue> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
      return new Items(List.copyOf(items));
    }
    if (first == JsonToken.START_OBJECT) {
      List<Member> members = new ArrayList<>();
      readMembers(parser, members);
      return new Members(List.copyOf(members));
    }
    String text = parser.getText();
    return first == JsonToken.VALUE_STRING ? new Text(text) : new Literal(text);
  }

  /** Of the object that has just opened. If it is faulty, the list has those before the fault. */
  static void readMembers(JsonParser parser, List<Member> members) throws IOException {
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String name = parser.currentName();
      parser.nextToken();
      members.add(new Member(name, read(parser)));
    }
  }

  /** A number, true, false or null. */
  record Literal(String spelling) implements JsonValue {
    @Override
    public String json() {
      return spelling;
    }

    @Override
    public String toml() {
      return spelling;
    }

    @Override
    public boolean holdsNull() {
      return spelling.equals("null");
    }
  }

  record Text(String value) implements JsonValue {
    /** In ASCII, as the rest of an answer is. */
    @Override
    public String json() {
      return quoted(true);
    }

    /**
     * TOML takes no escaped halves of a surrogate pair, so letters beyond ASCII stay as they are.
     */
    @Override
    public String toml() {
      return quoted(false);
    }

    @Override
    public boolean holdsNull() {
      return false;
    }

    private String quoted(boolean ascii) {
      StringBuilder quoted = new StringBuilder("\"");
      for (int i = 0; i < value.length(); i++) {
        char c = value.charAt(i);
        if (c < ' ' || c == 127 || (ascii && c > 127)) {
          quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
        } else {
          quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
        }
      }
      return quoted.append('"').toString();
    }
  }

  record Items(List<JsonValue> items) implements JsonValue {
    @Override
    public String json() {
      return items.stream().map(JsonValue::json).collect(joining(",", "[", "]"));
    }

    @Override
    public String toml() {
      return items.stream().map(JsonValue::toml).collect(joining(",", "[", "]"));
    }

    @Override
    public boolean holdsNull() {
      return items.stream().anyMatch(JsonValue::holdsNull);
    }
  }

  record Members(List<Member> members) implements JsonValue {
    @Override
    public String json() {
      return members.stream().map(Member::json).collect(joining(",", "{", "}"));
    }

    @Override
    public String toml() {
      return members.stream().map(Member::toml).collect(joining(",", "{", "}"));
    }

    @Override
    public boolean holdsNull() {
      return members.stream().anyMatch(member -> member.value().holdsNull());
    }
  }

  record Member(String name, JsonValue value) {
    String json() {
      return new Text(name).json() + ":" + value.json();
    }

    /** A bare key keeps the text plain TOML, which is read many times faster. */
    String toml() {
      boolean bare =
          !name.isEmpty() && name.chars().allMatch(c -> c == '_' || (c >= 'a' && c <= 'z'));
      return (bare ? name : new Text(name).toml()) + "=" + value.toml();
    }
  }
}
