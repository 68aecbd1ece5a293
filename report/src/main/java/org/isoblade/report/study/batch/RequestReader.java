package org.isoblade.report.study.batch;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.isoblade.design.errors.Spelling;
import org.isoblade.profiles.InputException;
import org.isoblade.report.study.batch.JsonValue.Items;
import org.isoblade.report.study.batch.JsonValue.Member;
import org.isoblade.report.study.batch.JsonValue.Members;
import org.isoblade.report.study.batch.JsonValue.Text;
import org.isoblade.report.study.batch.Request.Command;
import org.isoblade.report.study.batch.Request.Extra;
import org.isoblade.report.study.batch.Request.Setting;
import org.jspecify.annotations.Nullable;

/** Makes a request of a line's members. Its faults name no file: they are the line's own. */
final class RequestReader {
  private static final List<String> MEMBERS = List.of("id", "command", "case", "set", "include");

  /** Each override copies and searches those before it, so very many would seem to hang. */
  private static final int MOST_SETTINGS = 2000;

  private static final int LONGEST_SHOWN = 60;

  private RequestReader() {}

  /** A member whose value is null counts as absent. */
  static Request read(ParsedLine line) {
    if (line.fault() != null) {
      throw new InputException(line.fault());
    }
    Map<String, JsonValue> given = new HashMap<>();
    for (Member member : line.members()) {
      String name = member.name();
      if (!MEMBERS.contains(name)) {
        throw unknown("a request has no member", name, MEMBERS);
      }
      if (given.put(name, member.value()) != null) {
        throw new InputException("the request has \"" + name + "\" twice; keep one");
      }
    }
    given.values().removeIf(JsonValue.NULL::equals);
    Command command = command(given.get("command"));
    Set<Extra> extras = extras(given.get("include"));
    if (command != Command.SOLVE && !extras.isEmpty()) {
      throw new InputException("\"include\" goes only with the command \"solve\"; remove it");
    }
    return new Request(command, file(given.get("case")), settings(given.get("set")), extras);
  }

  private static Command command(@Nullable JsonValue given) {
    if (given == null) {
      return Command.SOLVE;
    }
    if (given instanceof Text word) {
      return choice("batch has no command", word.value(), List.of(Command.values()));
    }
    throw new InputException("\"command\" must be text; write it as \"solve\"");
  }

  private static Path file(@Nullable JsonValue given) {
    if (!(given instanceof Text name) || name.value().isBlank()) {
      throw new InputException("the request names no case file; add \"case\": \"blade.toml\"");
    }
    try {
      return Path.of(name.value());
    } catch (InvalidPathException e) {
      throw new InputException(
          "\"case\" is not a usable file name; rename the file, or use a UTF-8 locale");
    }
  }

  private static List<Setting> settings(@Nullable JsonValue given) {
    if (given == null) {
      return List.of();
    }
    if (!(given instanceof Members set)) {
      throw new InputException(
          "\"set\" must be an object; write it as {\"gas.temperature\": \"1500 K\"}");
    }
    if (set.members().size() > MOST_SETTINGS) {
      throw new InputException(
          "\"set\" is past the limit of " + MOST_SETTINGS + " keys; set whole tables or lists");
    }
    List<Setting> settings = new ArrayList<>();
    for (Member member : set.members()) {
      JsonValue value = member.value();
      if (value.holdsNull()) {
        throw new InputException(
            "\"set\" has a null in "
                + shown(member.name())
                + "; give a value, or leave the key out");
      }
      settings.add(
          new Setting(member.name(), value instanceof Text typed ? typed.value() : value.toml()));
    }
    return List.copyOf(settings);
  }

  private static Set<Extra> extras(@Nullable JsonValue given) {
    if (given == null) {
      return Set.of();
    }
    if (!(given instanceof Items list)) {
      throw noListOfWords();
    }
    Set<Extra> extras = EnumSet.noneOf(Extra.class);
    for (JsonValue item : list.items()) {
      if (!(item instanceof Text word)) {
        throw noListOfWords();
      }
      extras.add(
          word.value().equals("sensitivities")
              ? Extra.SENSITIVITY
              : choice("a result cannot include", word.value(), List.of(Extra.values())));
    }
    return Set.copyOf(extras);
  }

  private static InputException noListOfWords() {
    return new InputException(
        "\"include\" must be a list of words; write it as [\"wall\", \"sensitivity\"]");
  }

  private static <E extends Enum<E>> E choice(String fault, String word, List<E> choices) {
    List<String> words = choices.stream().map(c -> c.name().toLowerCase(Locale.ROOT)).toList();
    if (!words.contains(word)) {
      throw unknown(fault, word, words);
    }
    return choices.get(words.indexOf(word));
  }

  private static InputException unknown(String fault, String word, List<String> known) {
    return new InputException(fault + " " + shown(word) + "; " + Spelling.advice(word, known));
  }

  private static String shown(String word) {
    boolean cut = word.length() > LONGEST_SHOWN;
    return "\"" + (cut ? word.substring(0, LONGEST_SHOWN) + "…" : word) + "\"";
  }
}
