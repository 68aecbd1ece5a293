package org.isoblade.cli;

import java.util.List;

/** The commands, in the order of the help. Only the one that runs is loaded. */
final class Commands {
  static final List<String> NAMES = List.of("solve");

  private Commands() {}

  static Object create(String name) {
    return switch (name) {
      case "solve" -> new SolveCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }
}
