package org.isoblade.cli;

import java.util.List;

/** The commands, in the order of the help. Only the one that runs is loaded. */
final class Commands {
  static final List<String> NAMES =
      List.of(
          "new",
          "check",
          "solve",
          "tail",
          "sweep",
          "optimize",
          "span",
          "flow",
          "supply",
          "vane",
          "stage",
          "validate");

  private Commands() {}

  static Object create(String name) {
    return switch (name) {
      case "new" -> new NewCommand();
      case "check" -> new CheckCommand();
      case "solve" -> new SolveCommand();
      case "tail" -> new TailCommand();
      case "sweep" -> new SweepCommand();
      case "optimize" -> new OptimizeCommand();
      case "validate" -> new ValidateCommand();
      case "span" -> new SpanCommand();
      case "flow" -> new FlowCommand();
      case "supply" -> new SupplyCommand();
      case "vane" -> new VaneCommand();
      case "stage" -> new StageCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }
}
