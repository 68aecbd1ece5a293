package org.isoblade.cli;

import java.util.List;
import java.util.stream.IntStream;
import org.isoblade.profiles.InputException;

/** One of several jobs that share a sweep, counted from 1. Each takes every count-th variant. */
record Shard(int number, int count) {
  static Shard parse(String text) {
    String[] parts = text.strip().split("/", -1);
    if (parts.length == 2 && parts[0].matches("\\d{1,6}") && parts[1].matches("\\d{1,6}")) {
      Shard shard = new Shard(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
      if (shard.number >= 1 && shard.number <= shard.count) {
        return shard;
      }
    }
    throw new InputException(
        "--shard " + text, 0, "this is no shard; write i/n, with i from 1 to n");
  }

  List<Integer> indices(int variants) {
    return IntStream.range(0, variants).filter(i -> i % count == number - 1).boxed().toList();
  }

  String name() {
    return "shard-" + number + "-of-" + count;
  }
}
