package org.isoblade.cli;

import java.util.List;

/** The commands, in the order of the help. Only the one that runs is loaded. */
final class Commands {
  static final List<String> NAMES =
      List.of(
          "new",
          "check",
          "solve",
          "edit",
          "tail",
          "sweep",
          "optimize",
          "infer",
          "span",
          "flow",
          "supply",
          "vane",
          "stage",
          "batch",
          "validate");

  private Commands() {}

  static Object create(String name) {
    return switch (name) {
      case "new" -> new NewCommand();
      case "check" -> new CheckCommand();
      case "solve" -> new SolveCommand();
      case "edit" -> new EditCommand();
      case "tail" -> new TailCommand();
      case "sweep" -> new SweepCommand();
      case "optimize" -> new OptimizeCommand();
      case "infer" -> new InferCommand();
      case "validate" -> new ValidateCommand();
      case "span" -> new CoolingCommand.SpanCommand();
      case "flow" -> new CoolingCommand.FlowCommand();
      case "supply" -> new CoolingCommand.SupplyCommand();
      case "vane" -> new CoolingCommand.VaneCommand();
      case "stage" -> new CoolingCommand.StageCommand();
      case "batch" -> new BatchCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }
}
