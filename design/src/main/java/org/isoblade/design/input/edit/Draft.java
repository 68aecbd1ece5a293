package org.isoblade.design.input.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.isoblade.design.Case;
import org.isoblade.design.toml.Change;
import org.isoblade.design.toml.Document;
import org.isoblade.design.toml.TextEdit;
import org.isoblade.design.toml.Value;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Shape;

/**
 * The text of a section's case, open to edits. Immutable. Its shapes can all be read, but they need
 * not fit together: a passage may cross a wall on its way to a better place.
 *
 * <p>An edit that cannot be made is an {@link InputException} that says why.
 */
public final class Draft {
  private final String text;
  private final Document document;
  private final PassageTables tables;
  private final Settings settings;

  /** As if the text stood in the given file. */
  public Draft(String text, Path file) {
    this.text = text;
    document = Document.parse(text, file);
    tables = new PassageTables(document.root());
    settings = new Settings(tables);
  }

  public String text() {
    return text;
  }

  public Case toCase() {
    return Case.of(document);
  }

  public Shape outline() {
    return tables.outline();
  }

  public List<DraftPassage> passages() {
    return IntStream.range(0, tables.count())
        .mapToObj(
            i ->
                new DraftPassage(
                    tables.passage(i),
                    Relocation.whyNot(tables, i),
                    Deletion.whyNot(tables, i),
                    settings.ofPassage(i)))
        .toList();
  }

  /** Those that belong to no one passage. */
  public List<Setting> settings() {
    return settings.general();
  }

  /** With the edit in its text, which is read afresh, as any command would read it. */
  public Draft after(Edit edit) {
    List<Change> changes = changes(edit);
    return changes.isEmpty() ? this : new Draft(TextEdit.apply(text, changes), document.file());
  }

  /** The case of {@link #after}, sooner: it shares all that was read from data files. */
  public Case preview(Edit edit) {
    return Case.of(document.with(changes(edit)));
  }

  private List<Change> changes(Edit edit) {
    if (edit instanceof Edit.Place place) {
      return Relocation.changes(tables, place);
    } else if (edit instanceof Edit.Add add) {
      return Addition.changes(document, tables, add.center());
    } else if (edit instanceof Edit.Delete delete) {
      return Deletion.changes(document, tables, delete.passage());
    } else if (edit instanceof Edit.Adjust adjust) {
      return settings.changes(adjust);
    }
    Edit.Arrange arrange = (Edit.Arrange) edit;
    List<Change> changes = new ArrayList<>();
    arrange.places().forEach(place -> changes.addAll(Relocation.changes(tables, place)));
    Value probes = document.root().find("probe");
    if (probes != null) {
      changes.addAll(
          Renumbering.drop(
              probes, probe -> arrange.lostProbes().contains(probe.get("name").text())));
    }
    return changes;
  }
}
