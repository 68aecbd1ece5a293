package org.isoblade.bench.peer;

import java.util.List;

/** One program at one fineness, on one subject. */
interface Configuration {
  String label();

  /** The command that solves so many variants in one process; one variant is a plain solve. */
  List<String> command(int variants);

  List<Answer> parse(String output);
}
