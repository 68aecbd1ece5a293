package org.isoblade.report.study.batch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.isoblade.report.study.batch.JsonValue.Member;
import org.jspecify.annotations.Nullable;

/**
 * A line as a JSON object, as far as it is one, so that even a faulty line's id can be echoed.
 *
 * @param members those before any fault
 * @param fault its cause and remedy; null if the line is one whole object
 */
record ParsedLine(List<Member> members, @Nullable String fault) {
  private static final int DEEPEST = 32;
  private static final int LONGEST_TOKEN = 1000;
  private static final String FORM = "write one object on each line, as {\"case\": \"blade.toml\"}";

  /** By default the factory would keep the names that it meets, and users make up some of them. */
  private static final JsonFactory PARSERS =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(DEEPEST)
                  .maxNameLength(LONGEST_TOKEN)
                  .maxNumberLength(LONGEST_TOKEN)
                  .build())
          .build();

  static ParsedLine of(Lines.Line line) {
    String text = line.text();
    if (!line.isWhole()) {
      // What follows the last comma may be a number that has lost its last digits.
      return new ParsedLine(
          parse(text.substring(0, text.lastIndexOf(',') + 1)).members,
          "the line is past the limit of "
              + Lines.MOST_BYTES / 1_000_000
              + " MB; move its tables to files");
    }
    if (!line.isUtf8()) {
      return new ParsedLine(
          parse(text).members.stream().filter(m -> !m.json().contains("\\ufffd")).toList(),
          "the line is not UTF-8; write it in that encoding, or in ASCII with \\u escapes");
    }
    return parse(text);
  }

  private static ParsedLine parse(String text) {
    List<Member> members = new ArrayList<>();
    String fault = readInto(members, text);
    return new ParsedLine(List.copyOf(members), fault);
  }

  /** Gives the fault, if there is one. */
  private static @Nullable String readInto(List<Member> members, String text) {
    try (JsonParser parser = PARSERS.createParser(text)) {
      JsonToken first = parser.nextToken();
      if (first != JsonToken.START_OBJECT) {
        return (first == null ? "the line is empty; " : "the line is no JSON object; ") + FORM;
      }
      JsonValue.readMembers(parser, members);
      return parser.nextToken() == null ? null : "more follows the request; " + FORM;
    } catch (StreamConstraintsException e) {
      return "the line is past the limit of "
          + DEEPEST
          + " nested brackets, or of "
          + LONGEST_TOKEN
          + " characters in a name or a number; shorten it";
    } catch (StreamReadException e) {
      return "the line is not valid JSON " + place(e, text) + "; " + FORM;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The parser's own words name its Java settings, so the text at the fault is shown instead. */
  private static String place(StreamReadException e, String text) {
    int at = (int) Math.max(0, e.getLocation().getCharOffset());
    if (at >= text.stripTrailing().length()) {
      return "at its end";
    }
    String near = text.substring(Math.max(0, at - 15), Math.min(text.length(), at + 15));
    return "near character " + (at + 1) + ", in `" + near.strip() + "`";
  }

  JsonValue id() {
    for (Member member : members) {
      if (member.name().equals("id")) {
        return member.value();
      }
    }
    return JsonValue.NULL;
  }
}
