package org.isoblade.profiles.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isoblade.profiles.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of an Abaqus or CalculiX input file, in the assembly's frame. It is read line by line,
 * since its elements may take hundreds of megabytes. Keywords that make or move nodes are refused.
 */
public final class AbaqusInput {
  private static final int MOST_FILES = 1000;
  private static final int DEEPEST = 32;
  private static final String FLATTEN =
      "; have your preprocessor write every node under *NODE, with its global x, y and z";

  /** Opens a text file. */
  public interface Opener {
    BufferedReader open(Path file) throws IOException;
  }

  private final Path main;
  private final Opener opener;
  private final List<Path> files = new ArrayList<>();
  private final Deque<Path> open = new ArrayDeque<>();
  private final Nodes.Builder assembly = new Nodes.Builder();
  private final Map<String, Nodes> parts = new HashMap<>();
  private final Set<String> instanceNames = new HashSet<>();

  /** The keyword to which data lines belong. It reaches into an included file and out of it. */
  private @Nullable AbaqusKeyword block;

  /** The *PART or *INSTANCE that has yet to end. */
  private @Nullable AbaqusKeyword scope;

  private @Nullable AbaqusInstance instance;
  private Nodes.Builder target = assembly;
  private boolean inSteps;

  private AbaqusInput(Path main, Opener opener) {
    this.main = main;
    this.opener = opener;
  }

  /** Whether a line of the text's head is a keyword or a comment of this format. */
  public static boolean wrote(String text) {
    return Lines.head(text).lines().anyMatch(line -> line.matches("\\s*\\*(\\*|\\s*[A-Za-z]).*"));
  }

  public static Nodes read(Path file, Opener opener) throws IOException {
    AbaqusInput input = new AbaqusInput(file, opener);
    input.read(file);
    if (input.scope != null) {
      throw input.unended(input.scope);
    }
    if (!input.parts.isEmpty() && input.instanceNames.isEmpty()) {
      throw new InputException(
          "the file has parts, and no *INSTANCE that places them; give the whole model's input file");
    }
    Nodes nodes = input.assembly.build(null, input.files, List.of());
    if (nodes.size() == 0) {
      throw new InputException("the file has no nodes under *NODE; give the file with the mesh");
    }
    return nodes;
  }

  private void read(Path file) throws IOException {
    files.add(file);
    open.push(file);
    Nodes.Origin origin = new Nodes.Origin(file.toString(), "");
    int line = 0;
    try (BufferedReader text = opener.open(file)) {
      for (String next = text.readLine(); next != null; ) {
        String content = next.strip();
        int start = ++line;
        next = text.readLine();
        if (content.isEmpty() || content.startsWith("**")) {
          continue;
        }
        if (content.charAt(0) != '*') {
          data(origin, line, content);
          continue;
        }
        StringBuilder keyword = new StringBuilder(content);
        for (; next != null && continues(keyword, next.strip()); line++) {
          keyword.append(next.strip());
          next = text.readLine();
        }
        take(AbaqusKeyword.of(origin.file(), start, keyword.toString()));
      }
    } catch (InputException e) {
      throw e.in(origin.file(), line);
    }
    open.pop();
  }

  /** CalculiX lets a keyword's line end in a comma with data after it. */
  private static boolean continues(StringBuilder keyword, String next) {
    return keyword.charAt(keyword.length() - 1) == ','
        && !next.isEmpty()
        && Character.isLetter(next.charAt(0));
  }

  private void take(AbaqusKeyword keyword) throws IOException {
    if (keyword.name().equals("INCLUDE")) {
      // A step defines no nodes, and may include the very temperatures that are yet to be written.
      if (!inSteps) {
        include(keyword);
      }
      return;
    }
    block = keyword;
    switch (keyword.name()) {
      case "NODE" -> startNodes(keyword);
      case "PART" -> enter(keyword, new Nodes.Builder());
      case "INSTANCE" -> startInstance(keyword);
      case "ENDPART", "ENDINSTANCE" -> leave(keyword);
      case "STEP" -> inSteps = true;
      case "NGEN", "NFILL", "NCOPY", "NMAP", "IMPORT", "SYMMETRICMODELGENERATION" ->
          throw keyword.fault(
              "*" + keyword.name() + " makes or moves nodes, and is not read" + FLATTEN);
      default -> {}
    }
  }

  private void startNodes(AbaqusKeyword keyword) throws IOException {
    String system = AbaqusKeyword.key(keyword.value("SYSTEM"));
    if (!system.isEmpty() && !system.equals("R")) {
      throw keyword.fault("only rectangular coordinates are read" + FLATTEN);
    }
    if (keyword.parameters().containsKey("INPUT")) {
      include(keyword);
    }
  }

  private void include(AbaqusKeyword keyword) throws IOException {
    String name = keyword.required("INPUT").replace("\"", "").replace('\\', '/');
    Path file;
    try {
      // The solvers look from the job's folder, even for a file that an included one names.
      file = main.resolveSibling(name);
      file = Files.exists(file) ? file : open.element().resolveSibling(name);
    } catch (InvalidPathException e) {
      throw keyword.fault("INPUT is no file's name; correct it");
    }
    if (!Files.isRegularFile(file)) {
      throw keyword.fault("there is no file " + file + " to include; check its name and folder");
    }
    for (Path outer : open) {
      if (Files.isSameFile(outer, file)) {
        throw keyword.fault(file + " includes itself; remove this line");
      }
    }
    if (files.size() == MOST_FILES || open.size() == DEEPEST) {
      throw keyword.fault(
          "files are included past the limit of "
              + MOST_FILES
              + ", or of "
              + DEEPEST
              + " deep; join them");
    }
    read(file);
  }

  private void startInstance(AbaqusKeyword keyword) {
    if (keyword.parameters().containsKey("INSTANCE")) {
      throw keyword.fault("an instance from another analysis is not read" + FLATTEN);
    }
    Nodes part = parts.get(AbaqusKeyword.key(keyword.required("PART")));
    if (part == null) {
      throw keyword.fault("no *PART above has this name; define the part before its instance");
    }
    String name = keyword.required("NAME");
    if (!instanceNames.add(AbaqusKeyword.key(name))) {
      throw keyword.fault("an instance above has this name; give each its own");
    }
    AbaqusInstance started = new AbaqusInstance(name, part);
    enter(keyword, started.own);
    instance = started;
  }

  private void enter(AbaqusKeyword keyword, Nodes.Builder nodes) {
    if (scope != null) {
      throw unended(scope);
    }
    scope = keyword;
    target = nodes;
  }

  private void leave(AbaqusKeyword end) {
    if (scope == null || !end.name().equals("END" + scope.name())) {
      throw end.fault("this ends nothing that has begun; remove it, or add its beginning");
    }
    Nodes nodes = target.build(null, List.of(), List.of());
    if (instance != null) {
      if (nodes.size() > 0 && instance.part.size() > 0) {
        throw scope.fault("both this instance and its part have nodes; mesh only one of them");
      }
      instance.place(nodes.size() > 0 ? nodes : instance.part, assembly);
    } else if (parts.put(AbaqusKeyword.key(scope.required("NAME")), nodes) != null) {
      throw scope.fault("a part above has this name; give each its own");
    }
    scope = null;
    instance = null;
    target = assembly;
  }

  private InputException unended(AbaqusKeyword start) {
    return start.fault("this has no *END " + start.name() + "; add it, or save the file again");
  }

  private void data(Nodes.Origin origin, int line, String content) {
    if (block == null) {
      return;
    }
    if (block.name().equals("NODE")) {
      double[] values = numbers(content);
      if (!Nodes.isNodeNumber(values[0])) {
        throw new InputException(
            "this line starts with no node number; write a whole number from 1 up, and then x, y, z");
      }
      target.add(origin, line, (int) values[0], values[1], values[2], values[3]);
    } else if (block.name().equals("INSTANCE") && instance != null) {
      instance.position(numbers(content));
    } else if (block.name().equals("SYSTEM")) {
      // Without data lines, the keyword only returns to the global frame.
      throw block.fault("*SYSTEM sets a local frame, and is not read" + FLATTEN);
    }
  }

  /** Seven: a node with its normal has so many, as has a rotation. One left out is zero. */
  private static double[] numbers(String content) {
    double[] values = new double[7];
    for (int i = 0, from = 0; from < content.length(); i++) {
      int comma = content.indexOf(',', from);
      int end = comma < 0 ? content.length() : comma;
      String field = content.substring(from, end).strip();
      from = end + 1;
      if (field.isEmpty()) {
        continue;
      }
      if (i >= values.length) {
        throw new InputException("this line has more than seven numbers; give each node a line");
      }
      values[i] = number(field);
      if (Double.isNaN(values[i])) {
        throw new InputException(
            "field " + (i + 1) + " is not a number; write plain numbers, with commas between them");
      }
    }
    return values;
  }

  /** Fortran may drop the exponent's letter, as in 1.5-3. */
  private static double number(String field) {
    int sign = Math.max(field.lastIndexOf('-'), field.lastIndexOf('+'));
    boolean bare = sign > 0 && !Character.isLetter(field.charAt(sign - 1));
    return Lines.number(bare ? field.substring(0, sign) + "e" + field.substring(sign) : field);
  }
}
