package org.isoblade.profiles.files.dxf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.isoblade.profiles.InputException;
import org.jspecify.annotations.Nullable;

/** A drawing's records, sorted into its header, layers, blocks and entities. */
final class DxfFile {
  private static final int COMMENT = 999;
  private static final int MOST_GROUPS = 3_000_000;

  final List<Entity> entities = new ArrayList<>();

  /** $INSUNITS; 0 for none. */
  int units;

  private final Map<String, Entity> layers = new HashMap<>();
  private final Map<String, Entity> lineTypes = new HashMap<>();
  private final Map<String, Boolean> chains = new HashMap<>();
  private final Map<String, Entity> blocks = new HashMap<>();

  DxfFile(String text) {
    String section = "";
    List<Entity> into = entities;
    Entity polyline = null;
    for (Entity record : records(text)) {
      if (record.type.equals("SECTION")) {
        section = record.text(2, "");
        into = entities;
        readUnits(record);
      } else if (record.type.equals("ENDSEC")) {
        section = "";
      } else if (record.type.equals("LAYER") && section.equals("TABLES")) {
        layers.put(key(record.text(2, "")), record);
      } else if (record.type.equals("LTYPE") && section.equals("TABLES")) {
        lineTypes.put(key(record.text(2, "")), record);
      } else if (record.type.equals("BLOCK")) {
        blocks.put(key(record.text(2, "")), record);
        into = record.members;
      } else if (record.type.equals("VERTEX") && polyline != null) {
        polyline.members.add(record);
      } else if (section.equals("ENTITIES") || (section.equals("BLOCKS") && !blocks.isEmpty())) {
        into.add(record);
        polyline = record.type.equals("POLYLINE") ? record : null;
      }
    }
    if (!section.isEmpty()) {
      throw new InputException(
          "the drawing stops in the middle of a section; copy or export it again");
    }
  }

  private static List<Entity> records(String text) {
    List<Entity> records = new ArrayList<>();
    Iterator<String> lines = text.lines().iterator();
    int line = 0;
    while (lines.hasNext()) {
      String code = lines.next().strip();
      line++;
      if (code.isEmpty() || !lines.hasNext()) {
        continue;
      }
      if (code.length() > 4 || !code.chars().allMatch(c -> c >= '0' && c <= '9')) {
        throw Entity.fault(line, "a DXF group code should stand here; export the drawing again");
      }
      Entity.Group group = new Entity.Group(Integer.parseInt(code), lines.next().strip(), ++line);
      refuseIfLarge(line / 2);
      if (group.code() == 0 && group.value().equals("EOF")) {
        break;
      } else if (group.code() == 0) {
        records.add(new Entity(group.value().toUpperCase(Locale.ROOT), line));
      } else if (group.code() != COMMENT && !records.isEmpty()) {
        records.get(records.size() - 1).groups.add(group);
      }
    }
    return records;
  }

  static void refuseIfLarge(int groups) {
    if (groups > MOST_GROUPS) {
      throw new InputException(
          "the drawing is past the limit of "
              + 2 * MOST_GROUPS
              + " lines; export the section alone");
    }
  }

  private void readUnits(Entity header) {
    for (int i = 0; i + 1 < header.groups.size(); i++) {
      if (header.groups.get(i).value().equals("$INSUNITS")) {
        units = (int) header.groups.get(i + 1).number();
      }
    }
  }

  /** Names in a drawing ignore case. */
  static String key(String name) {
    return CodePages.unescaped(name).toUpperCase(Locale.ROOT);
  }

  @Nullable Entity block(String name) {
    return blocks.get(key(name));
  }

  boolean isFrozen(String layer) {
    Entity entry = layers.get(key(layer));
    return entry != null && entry.flag(1);
  }

  /** A negative colour shows it. */
  boolean isOff(String layer) {
    Entity entry = layers.get(key(layer));
    return entry != null && entry.number(62, 1) < 0;
  }

  /** The entity's own, its layer's, or that of the INSERT which draws it. */
  String lineType(Entity entity, String layer, String ofInsert) {
    String own = key(entity.text(6, "BYLAYER"));
    Entity entry = layers.get(key(layer));
    return own.equals("BYBLOCK")
        ? ofInsert
        : own.equals("BYLAYER") && entry != null ? key(entry.text(6, "")) : own;
  }

  boolean isChain(String lineType) {
    return chains.computeIfAbsent(lineType, name -> LineTypes.isChain(name, lineTypes.get(name)));
  }
}
