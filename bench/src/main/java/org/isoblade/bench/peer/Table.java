package org.isoblade.bench.peer;

/** A Markdown table whose columns, but for the first, hold numbers. */
final class Table {
  private final StringBuilder text = new StringBuilder();

  Table(String... heads) {
    add(String.join(" | ", heads));
    text.append("|---|").append("--:|".repeat(heads.length - 1)).append('\n');
  }

  /** The cells are parted by bars. */
  void add(String cells) {
    text.append("| ").append(cells).append(" |\n");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
