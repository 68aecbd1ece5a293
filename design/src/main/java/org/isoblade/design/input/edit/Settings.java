package org.isoblade.design.input.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isoblade.design.toml.Change;
import org.isoblade.design.toml.Value;
import org.isoblade.profiles.InputException;

/** Finds the values of a case that a user may type or slide, and groups them. */
final class Settings {
  private final Map<String, Control> byKey = new HashMap<>();
  private final List<Setting> general = new ArrayList<>();
  private final List<List<Setting>> ofPassages = new ArrayList<>();

  Settings(PassageTables tables) {
    Value root = tables.root();
    Value gas = root.get("gas");
    general.addAll(offer(WallControls.ofGas(gas)));
    general.addAll(offer(WallControls.ofZones(gas, "Gas, zone")));
    if (root.has("coolant")) {
      general.addAll(offer(WallControls.of(root.get("coolant"), "Coolant")));
      general.addAll(offer(MaterialControls.ofCoating(root.get("coolant"), "Passages' coating")));
    }
    for (Value table : root.items("passage")) {
      List<Integer> served = tables.servedBy(table);
      if (served.size() > 1) {
        String first = tables.passage(served.get(0)).name();
        String group = "Coolant of " + first + " and " + (served.size() - 1) + " more";
        general.addAll(offer(WallControls.of(table, group)));
        general.addAll(offer(MaterialControls.ofCoating(table, group)));
      }
    }
    general.addAll(offer(List.of(MaterialControls.ofMetal(root))));
    general.addAll(offer(MaterialControls.ofCoating(gas, "Coating")));
    general.addAll(offer(MaterialControls.firstCoating(root)));
    for (int i = 0; i < tables.count(); i++) {
      ofPassages.add(offer(WallControls.ofPassage(tables, i)));
    }
  }

  private List<Setting> offer(List<Control> controls) {
    controls.forEach(control -> byKey.put(control.setting().key(), control));
    return controls.stream().map(Control::setting).toList();
  }

  List<Setting> general() {
    return List.copyOf(general);
  }

  List<Setting> ofPassage(int passage) {
    return ofPassages.get(passage);
  }

  /** None if the value is as it was, so that the user's own digits stay. */
  List<Change> changes(Edit.Adjust adjust) {
    Control control = byKey.get(adjust.key());
    if (control == null) {
      throw new InputException("the case has no " + adjust.key() + " to edit; choose another");
    }
    Double old = control.setting().value();
    return old != null && Math.abs(adjust.value() - old) <= 1e-9 * Math.abs(old)
        ? List.of()
        : control.changes().apply(adjust.value());
  }
}
