package org.isoblade.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import org.isoblade.design.input.Spelling;
import org.isoblade.profiles.InputException;
import org.isoblade.relaxation.NoConvergenceException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** The {@code isoblade} command. Exit status: 0 done, 2 bad input, 1 anything else. */
public final class Main {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    System.exit(run(args, writer(FileDescriptor.out), writer(FileDescriptor.err)));
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }

  static int run(String[] args, PrintWriter out, PrintWriter err) {
    try {
      return execute(args, out, err);
    } catch (OutOfMemoryError e) {
      err.println("isoblade: out of memory; loosen the tolerance, or set JAVA_OPTS=-Xmx… higher");
      return FAILED;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int execute(String[] args, PrintWriter out, PrintWriter err) {
    boolean named = args.length > 0 && Commands.NAMES.contains(args[0]);
    if (args.length > 0 && !named && !args[0].startsWith("-")) {
      err.println(
          "isoblade: there is no command \""
              + args[0]
              + "\"; "
              + Spelling.advice(args[0], Commands.NAMES));
      return BAD_INPUT;
    }
    // Reading every command's annotations would take longer than a solve.
    CommandLine line = commandLine(named ? List.of(args[0]) : Commands.NAMES);
    line.setOut(out).setErr(err).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    line.setParameterExceptionHandler((e, all) -> misuse(e, err));
    line.setExecutionExceptionHandler((e, command, parsed) -> failure(e, err));
    if (args.length == 0) {
      line.usage(err);
      return BAD_INPUT;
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
    return BAD_INPUT;
  }

  private static int failure(Exception e, PrintWriter err) {
    if (e instanceof InputException) {
      err.println(e.getMessage());
      return BAD_INPUT;
    }
    if (e instanceof InvalidPathException path) {
      err.println(
          path.getInput() + ": this is not a usable file name; rename it, or use a UTF-8 locale");
      return BAD_INPUT;
    }
    if (e instanceof NoConvergenceException || e instanceof UncheckedIOException) {
      err.println("isoblade: " + e.getMessage());
    } else if (System.getenv("ISOBLADE_TRACE") != null) {
      e.printStackTrace(err);
    } else {
      err.println(
          "isoblade: internal error, " + e + "; set ISOBLADE_TRACE=1 and report what it prints");
    }
    return FAILED;
  }
}
