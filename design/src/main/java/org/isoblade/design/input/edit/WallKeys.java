package org.isoblade.design.input.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isoblade.design.input.CaseKeys;
import org.isoblade.design.input.table.InlineTable;
import org.isoblade.design.toml.Value;

/** The keys of a wall and its coolant that hold once its tables are laid over one another. */
final class WallKeys {

  private WallKeys() {}

  static Map<String, Value> inForce(List<Value> layers) {
    Map<String, Value> found = new LinkedHashMap<>();
    for (Value layer : layers) {
      boolean fixes = CaseKeys.FIXED.stream().anyMatch(key -> isGiven(layer, key));
      if (fixes) {
        found.keySet().removeAll(CaseKeys.CONVECTIVE);
      }
      if (fixes || layer.has("insulated") || CaseKeys.CONVECTIVE.stream().anyMatch(layer::has)) {
        found.keySet().removeAll(CaseKeys.FIXED);
      }
      for (String key : layer.keys()) {
        if (isGiven(layer, key)
            && (CaseKeys.CONVECTIVE.contains(key)
                || CaseKeys.FIXED.contains(key)
                || CaseKeys.PLAIN_FLOW.contains(key))) {
          found.put(key, layer.get(key));
        }
      }
    }
    return found;
  }

  private static boolean isGiven(Value layer, String key) {
    return layer.has(key) && (!key.equals("insulated") || layer.get(key).flag());
  }

  /** Whether a value is a table along the wall. */
  static boolean isTabulated(Value value) {
    return value.isTable() && (value.has("file") || InlineTable.isGiven(value));
  }
}
