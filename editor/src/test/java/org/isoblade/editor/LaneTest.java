package org.isoblade.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class LaneTest {
  @Test
  @Timeout(60)
  void ofTheWorkThatWaitsOnlyTheNewestIsDone() throws InterruptedException {
    Lane lane = new Lane();
    List<Integer> done = new ArrayList<>();
    List<Thread> waiting = new ArrayList<>();
    lane.run(
        () -> {
          for (int number : List.of(2, 3, 4)) {
            Thread thread = new Thread(() -> lane.run(() -> done.add(number)));
            waiting.add(thread);
            thread.start();
            while (thread.getState() != Thread.State.BLOCKED) {
              Thread.onSpinWait();
            }
          }
          return done.add(1);
        });
    for (Thread thread : waiting) {
      thread.join();
    }
    assertThat(done).containsExactly(1, 4);
  }
}
