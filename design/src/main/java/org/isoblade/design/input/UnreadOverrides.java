package org.isoblade.design.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isoblade.design.toml.Document;
import org.isoblade.design.toml.KeyOverride;

/**
 * Warns of each override that a command does not read, which would otherwise give the old answer as
 * if it were the new one.
 */
final class UnreadOverrides {

  /** The commands that use these tables. Others check some of them, and so seem to read them. */
  private static final Map<String, List<String>> USERS =
      Map.of(
          "span",
          List.of("span", "flow"),
          "limit",
          List.of("flow"),
          "optimize",
          List.of("optimize"),
          "probe",
          List.of("solve", "optimize"),
          "stress",
          List.of("solve", "optimize"),
          "uncertainty",
          List.of("solve", "optimize", "infer"),
          "measured",
          List.of("solve", "infer"));

  /** These are read only when results are shown. */
  private static final List<String> FOR_DISPLAY = List.of("title", "units");

  private UnreadOverrides() {}

  /**
   * A warning for each override without effect, once the command has read the case. None holds a
   * value, so that all the variants of a sweep warn alike.
   *
   * @param idle tables that were read, but that the command has no use for in this case
   */
  static List<String> warnings(Document document, List<String> idle) {
    List<String> warnings = new ArrayList<>();
    String command = document.command();
    for (KeyOverride override : command.isEmpty() ? List.<KeyOverride>of() : document.overrides()) {
      String key = override.key();
      String table = key.contains(".") ? key.substring(0, key.indexOf('.')) : key;
      if (FOR_DISPLAY.contains(key) || isRefined(key, document)) {
        continue;
      }
      List<String> users = USERS.getOrDefault(table, List.of(command));
      boolean foreign = !users.contains(command) && !command.equals("check");
      // A section's passages take their length from the span.
      if (override.wasRead() && !idle.contains(table) && (!foreign || key.equals("span.length"))) {
        continue;
      }
      String reason =
          foreign
              ? command + " does not read it; " + remedy(users.get(0))
              : override.wasRead() || document.keeps(override)
                  ? command
                      + " does not read it in this case; see whether another key takes its place"
                  : "a later override replaces it; keep one of them";
      String warning = key + " changes no result, because " + reason;
      if (!warnings.contains(warning)) {
        warnings.add(warning);
      }
    }
    return warnings;
  }

  /** Later overrides of a table's parts speak for it. */
  private static boolean isRefined(String key, Document document) {
    for (KeyOverride other : document.overrides()) {
      if (other.key().startsWith(key + ".")) {
        return true;
      }
    }
    return false;
  }

  private static String remedy(String user) {
    return "run " + user + (user.equals("optimize") ? "" : ", or sweep with --command " + user);
  }
}
