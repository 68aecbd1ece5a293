package org.isoblade.design.toml;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.isoblade.design.units.Dimension;
import org.jspecify.annotations.Nullable;

/**
 * One value of a case file, and where it was written. Immutable, so the variants of a case share
 * every node that their overrides leave alone, and with it whatever was worked out from it.
 */
abstract sealed class Node {
  final String file;
  final int line;

  /** Whether a reader has taken this value, in any variant that shares it. */
  volatile boolean taken;

  /** The kind of quantity as which a reader last took this value, if any did. */
  volatile @Nullable Dimension takenAs;

  private volatile @Nullable Memo memo;

  private record Memo(List<?> context, Object result) {}

  private Node(String file, int line) {
    this.file = file;
    this.line = line;
  }

  final <T> T remember(Class<T> type, List<?> context, Supplier<T> work) {
    Memo known = memo;
    if (known == null || !type.isInstance(known.result) || !known.context.equals(context)) {
      known = new Memo(context, work.get());
      memo = known;
    }
    return type.cast(known.result);
  }

  /** An empty list or table has nothing to take, and acts by being empty. */
  final boolean isTaken() {
    for (Node part : parts()) {
      if (part.isTaken()) {
        return true;
      }
    }
    return (this instanceof Table || this instanceof Sequence) ? parts().isEmpty() : taken;
  }

  final boolean holds(Node wanted) {
    return equals(wanted) || parts().stream().anyMatch(part -> part.holds(wanted));
  }

  private Collection<Node> parts() {
    return this instanceof Table table
        ? table.entries.values()
        : this instanceof Sequence list ? list.items : List.of();
  }

  static final class Text extends Node {
    final String value;

    Text(String file, int line, String value) {
      super(file, line);
      this.value = value;
    }
  }

  static final class Numeric extends Node {
    final double value;

    Numeric(String file, int line, double value) {
      super(file, line);
      this.value = value;
    }
  }

  static final class Flag extends Node {
    final boolean value;

    Flag(String file, int line, boolean value) {
      super(file, line);
      this.value = value;
    }
  }

  static final class Sequence extends Node {
    final List<Node> items;

    Sequence(String file, int line, List<Node> items) {
      super(file, line);
      this.items = items;
    }
  }

  static final class Table extends Node {
    /** In the file's order. */
    final Map<String, Node> entries;

    Table(String file, int line, Map<String, Node> entries) {
      super(file, line);
      this.entries = entries;
    }
  }
}
