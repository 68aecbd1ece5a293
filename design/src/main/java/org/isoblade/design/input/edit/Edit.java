package org.isoblade.design.input.edit;

import java.util.List;
import java.util.Objects;
import org.isoblade.profiles.Point;
import org.jspecify.annotations.Nullable;

/** One step of a design, in SI. Passages count from 0. */
public sealed interface Edit {
  /** Gives a passage a centre and a hydraulic diameter. */
  record Place(int passage, Point center, double diameter) implements Edit {
    public Place {
      Objects.requireNonNull(center);
    }
  }

  /** Adds a round passage at a point of the metal or, without one, where there is most room. */
  record Add(@Nullable Point center) implements Edit {}

  record Delete(int passage) implements Edit {}

  /** Gives a new value to the {@link Setting} of this key. */
  record Adjust(String key, double value) implements Edit {
    public Adjust {
      Objects.requireNonNull(key);
    }
  }

  /** Places several passages at once, and deletes the named probes. */
  record Arrange(List<Place> places, List<String> lostProbes) implements Edit {}
}
