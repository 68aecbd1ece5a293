package org.isoblade.design.input.edit;

import java.util.List;
import java.util.function.DoubleFunction;
import org.isoblade.design.toml.Change;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.profiles.InputException;

/** A setting, and the changes that give it a new value in SI. */
record Control(Setting setting, DoubleFunction<List<Change>> changes) {
  /** For a quantity that is changed where it stands. */
  static Control inPlace(Value given, String group, String label, Dimension dimension) {
    return new Control(
        new Setting(given.key(), group, label, dimension, given.quantity(dimension), ""),
        si -> List.of(new Change.Put(given.key(), Notation.of(given, dimension).write(si))));
  }

  Control withKey(String key) {
    Setting was = setting;
    return new Control(
        new Setting(key, was.group(), was.label(), was.dimension(), was.value(), was.note()),
        changes);
  }

  /** For a value that cannot be edited. */
  static Control fixed(String key, String group, String label, String why) {
    return new Control(
        new Setting(key, group, label, Dimension.NUMBER, null, why),
        si -> {
          throw new InputException(key + " cannot be edited. " + why);
        });
  }
}
