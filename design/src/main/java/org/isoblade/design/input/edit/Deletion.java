package org.isoblade.design.input.edit;

import java.util.List;
import org.isoblade.design.toml.Change;
import org.isoblade.design.toml.Document;
import org.isoblade.design.toml.Value;
import org.isoblade.profiles.InputException;
import org.jspecify.annotations.Nullable;

/** Deletes a passage that a table makes alone, and that nothing draws coolant from. */
final class Deletion {
  private Deletion() {}

  static @Nullable String whyNot(PassageTables tables, int passage) {
    Value maker = tables.maker(passage);
    if (maker == null || (maker.has("file") && !tables.servesOne(maker))) {
      Value drawn = maker == null ? tables.root().get("outline") : maker;
      return "it is drawn in " + drawn.get("file").text() + "; delete it there";
    }
    if (!tables.servesOne(maker)) {
      return maker.has("shell")
          ? "it is one cavity of a shell; change the shell's ribs in the case file"
          : "it is one of a row of "
              + tables.servedBy(maker).size()
              + "; lower its count in the case file";
    }
    for (Value name : Renumbering.namesOfPassages(tables.root())) {
      if (name.text().equals(tables.passage(passage).name())) {
        String user = name.key().startsWith("gas") ? "a film row" : "another passage";
        return "it feeds " + user + "; first change that in the case file";
      }
    }
    return null;
  }

  static List<Change> changes(Document document, PassageTables tables, int passage) {
    String name = tables.passage(passage).name();
    String why = whyNot(tables, passage);
    if (why != null) {
      throw new InputException("passage \"" + name + "\" cannot be deleted: " + why);
    }
    return new Renumbering(tables, i -> i == passage ? Renumbering.GONE : i > passage ? i - 1 : i)
        .after(document, List.of());
  }
}
