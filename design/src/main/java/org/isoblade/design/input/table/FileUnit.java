package org.isoblade.design.input.table;

import java.util.List;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.Dimension;
import org.isoblade.design.units.Unit;
import org.isoblade.profiles.InputException;
import org.jspecify.annotations.Nullable;

/** The unit of the lengths in a table or a shape file. */
public final class FileUnit {
  private FileUnit() {}

  /** That of the table's key, else the file's word, else the case's. */
  public static Unit of(
      Value table, String key, @Nullable String declared, String file, List<String> warnings) {
    Value given = table.find(key);
    if (given != null) {
      return given.blame(() -> Unit.parse(given.text(), Dimension.LENGTH));
    }
    Unit usual = table.lengthUnit();
    if (declared == null) {
      return usual;
    }
    String remedy = "; if that is wrong, set " + table.key() + "." + key;
    try {
      Unit own = Unit.parse(declared, Dimension.LENGTH);
      Unit.doubt(declared).ifPresent(doubt -> warnings.add(file + ": " + doubt));
      if (own.factor() != usual.factor()) {
        warnings.add(
            file
                + ": lengths are read in "
                + declared
                + ", as the file says, and not in the case's "
                + usual.symbol()
                + remedy);
      }
      return own;
    } catch (InputException e) {
      warnings.add(
          file
              + ": \""
              + declared
              + "\" in the header is no unit of length, so lengths are read in "
              + usual.symbol()
              + remedy);
      return usual;
    }
  }
}
