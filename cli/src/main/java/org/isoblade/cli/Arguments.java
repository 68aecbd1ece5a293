package org.isoblade.cli;

import java.io.PrintWriter;
import java.util.List;
import org.isoblade.design.errors.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Parses the command line, and runs the command that it names. */
final class Arguments {
  private Arguments() {}

  static int execute(String[] args, PrintWriter out, PrintWriter err) {
    boolean named = args.length > 0 && Commands.NAMES.contains(args[0]);
    if (args.length > 0 && !named && !args[0].startsWith("-")) {
      err.println(
          "isoblade: there is no command \""
              + args[0]
              + "\"; "
              + Spelling.advice(args[0], Commands.NAMES));
      return Main.BAD_INPUT;
    }
    // Reading every command's annotations would take longer than a solve.
    CommandLine line = commandLine(named ? List.of(args[0]) : Commands.NAMES);
    line.setOut(out).setErr(err).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    line.setParameterExceptionHandler((e, all) -> misuse(e, err));
    line.setExecutionExceptionHandler((e, command, parsed) -> Main.failure(e, err));
    if (args.length == 0) {
      line.usage(err);
      return Main.BAD_INPUT;
    }
    return line.execute(args);
  }

  static CommandLine commandLine(List<String> names) {
    CommandSpec root = CommandSpec.create().name("isoblade").version("Isoblade " + version());
    root.usageMessage()
        .synopsisSubcommandLabel("COMMAND")
        .description("Metal temperatures of cooled turbine blades.")
        .footer("", "Example:", "  isoblade new tube && isoblade solve tube.toml");
    root.addOption(help());
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Show the version.")
            .build());
    CommandLine line = new CommandLine(root);
    for (String name : names) {
      CommandLine command = new CommandLine(Commands.create(name));
      command
          .getCommandSpec()
          .addOption(help())
          .usageMessage()
          .sortOptions(false)
          .abbreviateSynopsis(true);
      line.addSubcommand(name, command);
    }
    return line;
  }

  private static OptionSpec help() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Show this help.")
        .build();
  }

  private static String version() {
    String version = Main.class.getPackage().getImplementationVersion();
    return version != null ? version : "(unpackaged)";
  }

  private static int misuse(ParameterException e, PrintWriter err) {
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    err.println(command + ": " + e.getMessage() + "; see " + command + " --help");
    CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
    return Main.BAD_INPUT;
  }
}
