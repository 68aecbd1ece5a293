package org.isoblade.bench.peer;

/** A Markdown table whose columns, but for the first, hold numbers. */
final class Table {
  private final StringBuilder text = new StringBuilder();

  Table(String... heads) {
    text.append("| ").append(String.join(" | ", heads)).append(" |\n");
    text.append("|---|").append("--:|".repeat(heads.length - 1)).append('\n');
  }

  /** The cells are parted by bars. The row is also shown at once, as progress. */
  void add(String cells) {
    System.err.println("  " + cells);
    text.append("| ").append(cells).append(" |\n");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
