package org.isoblade.design.input;

import java.util.List;
import org.isoblade.design.model.CaseKind;
import org.isoblade.design.toml.Document;
import org.isoblade.design.toml.Value;
import org.isoblade.design.units.UnitSystem;

/** Reads what any case has, whatever its kind. */
public final class CaseReader {
  private CaseReader() {}

  /** A case that shows no sign of its kind counts as a section, whose reader says what it lacks. */
  public static CaseKind kind(Value root) {
    CaseKind section = root.has("span") ? CaseKind.SECTION_WITH_SPAN : CaseKind.SECTION;
    if (root.has("outline")) {
      return section;
    } else if (root.has("stage")) {
      return CaseKind.STAGE;
    } else if (root.has("engine")) {
      return CaseKind.VANE;
    } else if (root.has("rotor")) {
      return CaseKind.SUPPLY;
    } else if (root.has("blade")) {
      return root.has("limit") ? CaseKind.FLOW : CaseKind.SPAN;
    }
    return section;
  }

  /** Checks that the case has only the keys that any case may have, and these tables. */
  public static Value only(Value root, String... tables) {
    return root.only(CaseKeys.with(CaseKeys.COMMON, tables));
  }

  /** The case's title, or else its file's name. */
  public static String title(Document document) {
    Value title = document.root().find("title");
    return title != null ? title.text() : String.valueOf(document.file().getFileName());
  }

  public static UnitSystem units(Value root) {
    Value units = root.find("units");
    return units != null && units.choice("si", "us").equals("us") ? UnitSystem.US : UnitSystem.SI;
  }

  /**
   * What is doubtful in the case's own text and overrides, once it has been read without errors.
   *
   * @param usesGrid false if the command solves no field, and so has no use for a grid or a solver
   */
  public static List<String> warnings(Document document, boolean usesGrid) {
    List<String> warnings =
        UnreadOverrides.warnings(document, usesGrid ? List.of() : List.of("grid", "solver"));
    warnings.addAll(Plausibility.warnings(document.root()));
    return warnings;
  }

  /** Whether an override may bring another data file into the case. */
  public static boolean mayNameAFile(String key, String value) {
    return (key + value).contains("file") || key.equals("limit.rupture");
  }
}
