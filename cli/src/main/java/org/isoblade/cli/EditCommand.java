package org.isoblade.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import org.isoblade.editor.Editor;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    description = "Edit a section in the browser: drag passages, and watch the isotherms move.",
    footer = {"", "Example:", "  isoblade edit blade.toml"})
final class EditCommand implements Runnable {
  @Spec private @Nullable CommandSpec command;

  @Parameters(index = "0", paramLabel = "CASE", description = "The case file.")
  private String file = "";

  @Option(names = "--no-browser", description = "Only print the page's address.")
  private boolean noBrowser;

  /** Until the program is stopped, or the thread interrupted. */
  @Override
  public void run() {
    PrintWriter out = Objects.requireNonNull(command).commandLine().getOut();
    PrintWriter err = command.commandLine().getErr();
    Editor editor = Editor.open(Path.of(file), fault -> Main.failure(fault, err));
    Thread onExit = new Thread(() -> stop(editor, err));
    Runtime.getRuntime().addShutdownHook(onExit);
    out.println(editor.address());
    out.flush();
    boolean opening = !noBrowser && startBrowser(editor.address());
    err.println(
        "Editing "
            + file
            + (opening ? "; if no browser opens, go to" : "; in a browser on this machine, go to")
            + " the address above. Stop with Ctrl-C.");
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Runtime.getRuntime().removeShutdownHook(onExit);
      stop(editor, err);
      Thread.currentThread().interrupt();
    }
  }

  private void stop(Editor editor, PrintWriter err) {
    editor.close();
    List<String> unsaved = editor.unsavedChanges();
    if (!unsaved.isEmpty()) {
      err.println();
      err.println("warning: these edits were not saved to " + file + ":");
      unsaved.forEach(err::println);
    }
  }

  /** Java's own Desktop needs a JDK with graphics, and takes long to start. */
  private static boolean startBrowser(URI address) {
    String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    List<String> opener;
    if (system.startsWith("windows")) {
      opener = List.of("rundll32", "url.dll,FileProtocolHandler", address.toString());
    } else if (system.startsWith("mac")) {
      opener = List.of("open", address.toString());
    } else if (System.getenv("DISPLAY") != null || System.getenv("WAYLAND_DISPLAY") != null) {
      opener = List.of("xdg-open", address.toString());
    } else {
      return false;
    }
    try {
      new ProcessBuilder(opener)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
      return true;
    } catch (IOException noOpener) {
      return false;
    }
  }
}
