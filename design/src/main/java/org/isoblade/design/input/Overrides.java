package org.isoblade.design.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * The overrides of a case, and the command that is to read them. One that the command does not read
 * would otherwise give the old answer as if it were the new one.
 *
 * @param command empty where no one command is meant, as in the library
 */
record Overrides(String command, List<Setting> settings) {
  static final Overrides NONE = new Overrides("", List.of());

  /** The commands that use these tables. Others check some of them, and so seem to read them. */
  private static final Map<String, List<String>> USERS =
      Map.of(
          "span", List.of("span", "flow"),
          "limit", List.of("flow"),
          "optimize", List.of("optimize"),
          "probe", List.of("solve", "optimize"),
          "stress", List.of("solve", "optimize"),
          "uncertainty", List.of("solve", "optimize"));

  /** These are read only when results are shown. */
  private static final List<String> FOR_DISPLAY = List.of("title", "units");

  Overrides and(Setting setting) {
    List<Setting> more = new ArrayList<>(settings);
    more.add(setting);
    return new Overrides(command, more);
  }

  /**
   * A warning for each override without effect, once the command has read the case. None holds a
   * value, so that all the variants of a sweep warn alike.
   *
   * @param idle tables that were read, but that the command has no use for in this case
   */
  List<String> unread(Node.Table root, List<String> idle) {
    List<String> warnings = new ArrayList<>();
    for (Setting setting : command.isEmpty() ? List.<Setting>of() : settings) {
      Node value = setting.value();
      String key = setting.key();
      String table = key.contains(".") ? key.substring(0, key.indexOf('.')) : key;
      if (value == null || FOR_DISPLAY.contains(key) || isRefined(key)) {
        continue;
      }
      List<String> users = USERS.getOrDefault(table, List.of(command));
      boolean foreign = !users.contains(command) && !command.equals("check");
      // A section's passages take their length from the span.
      if (isTaken(value) && !idle.contains(table) && (!foreign || key.equals("span.length"))) {
        continue;
      }
      String reason =
          foreign
              ? command + " does not read it; " + remedy(users.get(0))
              : isTaken(value) || holds(root, value)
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
  private boolean isRefined(String key) {
    for (Setting other : settings) {
      if (other.key().startsWith(key + ".")) {
        return true;
      }
    }
    return false;
  }

  private static String remedy(String user) {
    return "run " + user + (user.equals("optimize") ? "" : ", or sweep with --command " + user);
  }

  /** An empty list or table has nothing to take, and acts by being empty. */
  private static boolean isTaken(Node node) {
    if (!(node instanceof Node.Table || node instanceof Node.Sequence)) {
      return node.taken;
    }
    for (Node part : parts(node)) {
      if (isTaken(part)) {
        return true;
      }
    }
    return parts(node).isEmpty();
  }

  private static boolean holds(Node whole, Node wanted) {
    return whole.equals(wanted) || parts(whole).stream().anyMatch(part -> holds(part, wanted));
  }

  private static Collection<Node> parts(Node node) {
    return node instanceof Node.Table table
        ? table.entries.values()
        : node instanceof Node.Sequence list ? list.items : List.of();
  }
}
