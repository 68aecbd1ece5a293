package org.isoblade.design.toml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the TOML that nearly every case is written in: bare keys, decimal numbers, text without
 * escapes, lists and tables. The full parser takes longer to start than a solve does, so it gets
 * only what this declines, and with that every error.
 */
final class PlainToml {
  private static final char END = 0;

  /** Whole numbers longer than this might not fit the 64 bits that TOML allows them. */
  private static final int MOST_DIGITS = 18;

  private final String text;
  private final String file;
  private final int lineStep;

  /** The tables and lists that headings made; no other may be added to. */
  private final Set<Node> headed = new HashSet<>();

  private int at;
  private int line;

  private static final class NotPlain extends Exception {
    NotPlain() {
      super(null, null, false, false);
    }
  }

  private PlainToml(String text, String file, boolean numbered) {
    this.text = text;
    this.file = file;
    lineStep = numbered ? 1 : 0;
    line = lineStep;
  }

  /** Null unless the text is valid TOML of the plain kind. */
  static Node.@Nullable Table read(String text, String file, boolean numbered) {
    try {
      return new PlainToml(text, file, numbered).document();
    } catch (NotPlain e) {
      return null;
    }
  }

  private Node.Table document() throws NotPlain {
    Node.Table root = new Node.Table(file, 0, new LinkedHashMap<>());
    Node.Table current = root;
    for (skipLines(); at < text.length(); skipLines()) {
      if (took('[')) {
        current = heading(root);
      } else {
        entry(current.entries);
      }
      skipComment();
      require(peek() == '\n' || at == text.length());
    }
    return root;
  }

  private Node.Table heading(Node.Table root) throws NotPlain {
    boolean listed = took('[');
    Node.Table parent = root;
    String key = key();
    while (took('.')) {
      Node inner = parent.entries.get(key);
      if (inner == null) {
        inner = new Node.Table(file, line, new LinkedHashMap<>());
        parent.entries.put(key, inner);
        headed.add(inner);
      }
      require(headed.contains(inner));
      if (inner instanceof Node.Sequence list) {
        inner = list.items.get(list.items.size() - 1);
      }
      if (!(inner instanceof Node.Table table)) {
        throw new NotPlain();
      }
      parent = table;
      key = key();
    }
    require(took(']') && (!listed || took(']')));
    Node.Table table = new Node.Table(file, line, new LinkedHashMap<>());
    Node made = listed ? new Node.Sequence(file, line, new ArrayList<>(List.of(table))) : table;
    Node earlier = parent.entries.putIfAbsent(key, made);
    if (earlier == null) {
      headed.add(made);
    } else if (listed && headed.contains(earlier) && earlier instanceof Node.Sequence list) {
      list.items.add(table);
    } else {
      throw new NotPlain();
    }
    return table;
  }

  private void entry(Map<String, Node> entries) throws NotPlain {
    String key = key();
    skipBlanks();
    require(took('='));
    skipBlanks();
    require(entries.put(key, value()) == null);
    skipBlanks();
  }

  private String key() throws NotPlain {
    int from = at;
    for (char c = peek();
        c == '_' || c == '-' || (c < 128 && Character.isLetterOrDigit(c));
        c = peek()) {
      at++;
    }
    require(at > from);
    return text.substring(from, at);
  }

  private Node value() throws NotPlain {
    if (took('"')) {
      int from = at;
      while (isPrintable(peek()) && peek() != '"' && peek() != '\\') {
        at++;
      }
      require(took('"'));
      return new Node.Text(file, line, text.substring(from, at - 1));
    }
    if (took('[')) {
      return list();
    }
    if (took('{')) {
      return inlineTable();
    }
    if (peek() == 't' || peek() == 'f') {
      String word = key();
      require(word.equals("true") || word.equals("false"));
      return new Node.Flag(file, line, word.equals("true"));
    }
    return number();
  }

  private Node list() throws NotPlain {
    Node.Sequence list = new Node.Sequence(file, line, new ArrayList<>());
    for (skipLines(); !took(']'); skipLines()) {
      list.items.add(value());
      skipLines();
      require(took(',') || peek() == ']');
    }
    return list;
  }

  private Node inlineTable() throws NotPlain {
    Node.Table table = new Node.Table(file, line, new LinkedHashMap<>());
    do {
      skipBlanks();
      entry(table.entries);
    } while (took(','));
    require(took('}'));
    return table;
  }

  private Node number() throws NotPlain {
    int from = at;
    int first = took('-') || took('+') ? at : from;
    int digits = digits();
    require(digits <= MOST_DIGITS && (digits == 1 || text.charAt(first) != '0'));
    boolean whole = true;
    if (took('.')) {
      whole = false;
      digits();
    }
    if (took('e') || took('E')) {
      whole = false;
      at += peek() == '-' || peek() == '+' ? 1 : 0;
      require(digits() <= 2);
    }
    String spelt = text.substring(from, at);
    double value = whole ? (double) Long.parseLong(spelt) : Double.parseDouble(spelt);
    return new Node.Numeric(file, line, value);
  }

  private int digits() throws NotPlain {
    int from = at;
    while (peek() >= '0' && peek() <= '9') {
      at++;
    }
    require(at > from && at - from < 100);
    return at - from;
  }

  private void skipBlanks() {
    while (peek() == ' ' || peek() == '\t') {
      at++;
    }
  }

  private void skipComment() {
    skipBlanks();
    if (took('#')) {
      while (isPrintable(peek())) {
        at++;
      }
    }
  }

  private void skipLines() {
    for (skipComment(); took('\n'); skipComment()) {
      line += lineStep;
    }
  }

  private static boolean isPrintable(char c) {
    return (c >= ' ' && c != 127 && c < Character.MIN_SURROGATE) || c == '\t';
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : END;
  }

  private boolean took(char c) {
    boolean found = peek() == c;
    at += found ? 1 : 0;
    return found;
  }

  private static void require(boolean plain) throws NotPlain {
    if (!plain) {
      throw new NotPlain();
    }
  }
}
