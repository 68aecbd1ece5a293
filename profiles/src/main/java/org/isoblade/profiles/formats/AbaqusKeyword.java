package org.isoblade.profiles.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.isoblade.profiles.InputException;

/**
 * A keyword line of an Abaqus or CalculiX input file, such as {@code *Node, nset=all}.
 *
 * @param name in capitals and without blanks, which do not count
 * @param parameters their values as written, by such names
 */
record AbaqusKeyword(String file, int line, String name, Map<String, String> parameters) {
  /** The text starts with the star. */
  static AbaqusKeyword of(String file, int line, String text) {
    List<String> fields = new ArrayList<>();
    boolean quoted = false;
    for (int from = 1, i = 1; i <= text.length(); i++) {
      if (i == text.length() || (text.charAt(i) == ',' && !quoted)) {
        fields.add(text.substring(from, i));
        from = i + 1;
      } else {
        quoted ^= text.charAt(i) == '"';
      }
    }
    Map<String, String> parameters = new HashMap<>();
    for (String field : fields.subList(1, fields.size())) {
      int equals = field.indexOf('=');
      if (equals > 0) {
        parameters.put(key(field.substring(0, equals)), field.substring(equals + 1).strip());
      }
    }
    return new AbaqusKeyword(file, line, key(fields.get(0)), parameters);
  }

  /** What is left of a name when case, blanks and quotes do not count. */
  static String key(String name) {
    return name.replace(" ", "").replace("\t", "").replace("\"", "").toUpperCase(Locale.ROOT);
  }

  /** Empty if the parameter is not given. */
  String value(String parameter) {
    return parameters.getOrDefault(parameter, "");
  }

  String required(String parameter) {
    if (key(value(parameter)).isEmpty()) {
      throw fault("*" + name + " has no " + parameter + "; add " + parameter + "=…");
    }
    return value(parameter);
  }

  InputException fault(String message) {
    return new InputException(file, line, message);
  }
}
