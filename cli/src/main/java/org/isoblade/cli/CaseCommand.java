package org.isoblade.cli;

import picocli.CommandLine.Mixin;

/** A command that takes a case with its overrides, and the flags for where its results go. */
abstract class CaseCommand implements Runnable {
  @Mixin final CaseOptions input = new CaseOptions();
  @Mixin final Output output = new Output();
}
