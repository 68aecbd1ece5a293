package org.isoblade.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isoblade.design.Case;
import org.isoblade.profiles.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The case file and the flags that change it. */
final class CaseOptions {
  /** Null where there is no parser, which is only for solve and sweep. */
  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  @Parameters(index = "0", paramLabel = "CASE", description = "The case file.")
  private String file = "";

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Override a key: --set \"passage.2.h=900 W/(m2 K)\".")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "multigrid (default), sor or direct.")
  private @Nullable String solver;

  @Option(names = "--omega", paramLabel = "NUMBER", description = "SOR's factor; found by default.")
  private @Nullable String omega;

  @Option(
      names = "--spacing",
      paramLabel = "LENGTH",
      description = "One grid, such as \"0.2 mm\", and no error estimate.")
  private @Nullable String spacing;

  CaseOptions() {}

  CaseOptions(String file) {
    this.file = file;
  }

  /** Takes a flag without the parser, if it is one of the two that scripts use. */
  boolean took(String flag, String value) {
    if (flag.equals("--spacing") && spacing == null) {
      spacing = value;
      return true;
    }
    return flag.equals("--set") && settings.add(value);
  }

  Path file() {
    return Path.of(file);
  }

  Case read() {
    return readFor(command == null ? "solve" : command.name());
  }

  Case readFor(String reader) {
    Case read = Case.read(file()).readBy(reader);
    for (String setting : settings) {
      int equals = equalsIn("--set", setting);
      read = read.with(setting.substring(0, equals), setting.substring(equals + 1));
    }
    read = solver == null ? read : read.with("solver.name", solver);
    read = omega == null ? read : read.with("solver.omega", omega);
    return spacing == null ? read : read.with("grid.spacing", spacing);
  }

  /** Where the key ends in a flag's {@code key=value}. */
  static int equalsIn(String flag, String setting) {
    int equals = setting.indexOf('=');
    if (equals < 1) {
      throw new InputException(
          flag + " " + setting, 0, "is not key=value; write it as \"gas.temperature=1500 K\"");
    }
    return equals;
  }
}
