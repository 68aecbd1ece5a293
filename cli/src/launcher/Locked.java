import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;

/**
 * {@code java Locked.java FILE COMMAND...} runs a command while it holds the system's lock on a
 * file. Such a lock ends with its holder and is seen by a cluster's other nodes; neither is true of
 * a process id in a file. It is flock(1), which macOS lacks.
 */
final class Locked {
  public static void main(String[] args) throws IOException, InterruptedException {
    try (FileChannel file = FileChannel.open(Path.of(args[0]), CREATE, WRITE)) {
      try {
        if (file.tryLock() == null) {
          System.err.println("Waiting for another run to build Isoblade.");
          file.lock();
        }
      } catch (IOException e) {
        System.err.println("warning: this file system has no locks; start one job until it is built");
      }
      ProcessBuilder command = new ProcessBuilder(List.of(args).subList(1, args.length));
      System.exit(command.inheritIO().start().waitFor());
    }
  }
}
