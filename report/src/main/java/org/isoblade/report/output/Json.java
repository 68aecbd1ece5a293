package org.isoblade.report.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.isoblade.profiles.Point;
import org.jspecify.annotations.Nullable;

/**
 * Writes the members of a JSON object. A number that is absent or not finite is written as null.
 */
public final class Json {
  private interface Writing {
    void write() throws IOException;
  }

  private static final JsonFactory GENERATORS =
      JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();

  private final JsonGenerator out;

  private Json(JsonGenerator out) {
    this.out = out;
  }

  /** One object with the given members, in ASCII, ended by a new line. */
  public static String document(Consumer<Json> members) {
    return text(members, true) + "\n";
  }

  /** The same without any white space. */
  public static String line(Consumer<Json> members) {
    return text(members, false);
  }

  private static String text(Consumer<Json> members, boolean indented) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = GENERATORS.createGenerator(text)) {
      if (indented) {
        Separators separators =
            Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("")
                .withObjectEmptySeparator("");
        out.setPrettyPrinter(
            new DefaultPrettyPrinter(separators)
                .withObjectIndenter(new DefaultIndenter("  ", "\n")));
      }
      out.setHighestNonEscapedChar(127);
      new Json(out).braces(members);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  public Json put(String name, double value) {
    return member(name, () -> number(value));
  }

  public Json put(String name, OptionalDouble value) {
    return put(name, value.orElse(Double.NaN));
  }

  public Json put(String name, long value) {
    return member(name, () -> out.writeNumber(value));
  }

  public Json put(String name, boolean value) {
    return member(name, () -> out.writeBoolean(value));
  }

  public Json put(String name, @Nullable String value) {
    return member(name, () -> out.writeString(value));
  }

  /** As [x, y]. */
  public Json put(String name, Point point) {
    return put(name, new double[] {point.x(), point.y()});
  }

  public Json put(String name, double[] values) {
    return array(
        name,
        () -> {
          for (double value : values) {
            number(value);
          }
        });
  }

  /** A value that is JSON text already. */
  public Json raw(String name, String json) {
    return member(name, () -> out.writeRawValue(json));
  }

  public Json putNull(String name) {
    return member(name, out::writeNull);
  }

  public Json strings(String name, List<String> values) {
    return array(
        name,
        () -> {
          for (String value : values) {
            out.writeString(value);
          }
        });
  }

  public Json object(String name, Consumer<Json> members) {
    return member(name, () -> braces(members));
  }

  /** A list with one object for each item. */
  public <T> Json objects(String name, List<T> items, BiConsumer<Json, T> members) {
    return array(
        name,
        () -> {
          for (T item : items) {
            braces(json -> members.accept(json, item));
          }
        });
  }

  private Json array(String name, Writing elements) {
    return member(
        name,
        () -> {
          out.writeStartArray();
          elements.write();
          out.writeEndArray();
        });
  }

  private void braces(Consumer<Json> members) throws IOException {
    out.writeStartObject();
    members.accept(this);
    out.writeEndObject();
  }

  private void number(double value) throws IOException {
    if (Double.isFinite(value)) {
      out.writeNumber(value);
    } else {
      out.writeNull();
    }
  }

  private Json member(String name, Writing value) {
    try {
      out.writeFieldName(name);
      value.write();
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
