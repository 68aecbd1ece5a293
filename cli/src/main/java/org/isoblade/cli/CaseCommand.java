package org.isoblade.cli;

import picocli.CommandLine.Mixin;

/** A command that takes a case with its overrides, and the flags for where its results go. */
abstract class CaseCommand implements Runnable {
  @Mixin final CaseOptions input;
  @Mixin final Output output;

  CaseCommand() {
    this(new CaseOptions(), new Output());
  }

  /** With its flags already read. */
  CaseCommand(CaseOptions input, Output output) {
    this.input = input;
    this.output = output;
  }
}
