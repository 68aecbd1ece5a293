package org.isoblade.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Run by the release build: writes the completion script for bash and zsh to the given file. */
public final class Completion {
  private Completion() {}

  public static void main(String[] args) throws IOException {
    Files.writeString(
        Path.of(args[0]), AutoComplete.bash("isoblade", Arguments.commandLine(Commands.NAMES)));
  }
}
