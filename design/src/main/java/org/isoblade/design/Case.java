package org.isoblade.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.isoblade.design.errors.ProblemLog;
import org.isoblade.design.input.CaseReader;
import org.isoblade.design.input.GasWriter;
import org.isoblade.design.input.ModelReader;
import org.isoblade.design.input.PassageWriter;
import org.isoblade.design.input.SectionReader;
import org.isoblade.design.input.SweptKeyReader;
import org.isoblade.design.input.TailReader;
import org.isoblade.design.input.cooling.BladeReader;
import org.isoblade.design.input.cooling.LimitReader;
import org.isoblade.design.input.cooling.StageReader;
import org.isoblade.design.input.cooling.SupplyReader;
import org.isoblade.design.input.cooling.VaneReader;
import org.isoblade.design.model.CaseKind;
import org.isoblade.design.model.Model;
import org.isoblade.design.model.SpanCase;
import org.isoblade.design.model.SweptKey;
import org.isoblade.design.model.TailCase;
import org.isoblade.design.toml.Document;
import org.isoblade.design.units.Unit;
import org.isoblade.design.units.UnitSystem;
import org.isoblade.profiles.InputException;
import org.isoblade.profiles.Point;
import org.isoblade.profiles.Section;

/**
 * A case file, with any overrides. Immutable, and safe to share between threads.
 *
 * <p>Its keys are checked when it is used, so that several overrides can make one change. Bad input
 * is an {@link InputException} that names each problem's file, line, cause and remedy.
 */
public final class Case {
  private final Document document;

  private Case(Document document) {
    this.document = document;
  }

  public static Case read(Path file) {
    return new Case(Document.read(file));
  }

  /** A case from TOML text, whose data files are found in {@code folder}. */
  public static Case parse(String toml, Path folder) {
    return new Case(Document.parse(toml, folder.resolve("case.toml")));
  }

  /**
   * For a reader that has changed a case's tree.
   *
   * @hidden
   */
  @Internal
  @SuppressWarnings("InvalidBlockTag") // Error Prone does not know @hidden.
  public static Case of(Document document) {
    return new Case(document);
  }

  /**
   * The case with one key set, as by {@code --set}: {@code with("passage.2.h", "900 W/(m2 K)")}.
   * Passages count from 1.
   */
  public Case with(String key, String value) {
    return new Case(document.with(key, value));
  }

  /** The case without a key, or without one item of a list: {@code without("passage.3")}. */
  public Case without(String key) {
    return new Case(document.without(key));
  }

  /** The temperatures of the section. */
  public Result solve() {
    return Result.of(this, model());
  }

  /** The same, telling how far the flow through a blade row has come, if the case has one. */
  @Internal
  public Result solve(Progress progress) {
    try {
      return Result.of(this, ModelReader.read(document, progress));
    } finally {
      progress.at(1, 1);
    }
  }

  /** The gas's h round the outline, from the temperatures in {@code [measured]}. */
  public Inference infer() {
    return infer(Progress.NONE);
  }

  /** The same, telling how far the flow through a blade row has come, if the case has one. */
  @Internal
  public Inference infer(Progress progress) {
    if (!document.root().has("measured") && document.root().has("outline")) {
      throw document
          .root()
          .error(
              "has no [measured], from which infer finds h; add it, with temperature = { file = \"readings.csv\", column = \"T\", unit = \"K\" }");
    }
    Case guessed = withFirstGuess();
    Result predicted = GasWriter.predicts(document) ? guessed.solve(progress) : null;
    return new Inference(guessed, predicted);
  }

  /** The blade from root to tip. */
  public SpanStudy span() {
    return SpanStudy.of(this, BladeReader.read(document));
  }

  /** The least coolant flow that keeps the blade within {@code [limit]}. */
  public FlowStudy flow() {
    return new FlowStudy(this, LimitReader.read(document.root(), BladeReader.read(document)));
  }

  /** Coolant supply systems over the case's flight conditions. */
  public SupplyStudy supply() {
    return new SupplyStudy(this, SupplyReader.read(document.root()));
  }

  /** Tested vanes at the case's engine conditions. */
  public VaneStudy vane() {
    return new VaneStudy(this, VaneReader.read(document.root()));
  }

  /** What the coolant costs the turbine stage. */
  public StageStudy stage() {
    return new StageStudy(this, StageReader.read(document.root()));
  }

  /** The case as TOML, overrides included and comments left out. */
  public String toToml() {
    return document.toToml();
  }

  /** The same for a file in another folder, from which the data files are still found. */
  String toToml(Path folder) {
    return document.toToml(folder);
  }

  /** For one command, whose results then warn of each later override that it does not read. */
  @Internal
  public Case readBy(String command) {
    return new Case(document.readBy(command));
  }

  @Internal
  public CaseKind kind() {
    return CaseReader.kind(document.root());
  }

  /**
   * The section, read and checked.
   *
   * @hidden
   */
  @Internal
  @SuppressWarnings("InvalidBlockTag") // Error Prone does not know @hidden.
  public Model model() {
    return ModelReader.read(document);
  }

  /** The case as {@code check} reads it: with some h, if it leaves the gas's to {@link #infer}. */
  @Internal
  public Case withFirstGuess() {
    Document guessed = GasWriter.withFirstGuess(document);
    return guessed.equals(document) ? this : new Case(guessed);
  }

  /** Reads the span and any limit, only for their errors and to know their data files. */
  @Internal
  public SpanCase checkSpan() {
    return BladeReader.check(document);
  }

  /** Every line of the geometry that can be read, valid or not, in metres. */
  @Internal
  public List<List<Point>> sketch() {
    return SectionReader.sketch(document);
  }

  @Internal
  public String title() {
    return CaseReader.title(document);
  }

  /** The units in which results are shown. */
  @Internal
  public UnitSystem units() {
    return CaseReader.units(document.root());
  }

  /** The unit of the case's bare lengths. */
  @Internal
  public Unit lengthUnit() {
    return document.root().lengthUnit();
  }

  @Internal
  public Path file() {
    return document.file();
  }

  /** The case file, and each data file that has been read through it so far. */
  @Internal
  public List<Path> inputs() {
    return document.inputs();
  }

  /** What is doubtful in the text and the overrides, once a study has read all that it needs. */
  List<String> warnings() {
    return CaseReader.warnings(document, true);
  }

  /** The same for a blade along its span, followed by its section's warnings. */
  List<String> warnings(SpanCase blade) {
    List<String> warnings = CaseReader.warnings(document, blade.usesGrid());
    warnings.addAll(blade.section() == null ? List.of() : blade.section().warnings());
    return warnings;
  }

  TailCase tail(TailReader.Flags flags) {
    return TailReader.read(document, flags);
  }

  /** With the passages of a changed section written out, and without the probes that they cover. */
  Case withPassages(Section section, List<Integer> lostProbes) {
    return new Case(PassageWriter.write(document, section, lostProbes));
  }

  /** With the gas's h given outright, as TOML, in place of all else that gives it. */
  Case withGasH(String h, Model model) {
    return new Case(GasWriter.withH(document, h, model));
  }

  /**
   * Changes with the case, its command, the given text, and any data file that the variants read.
   */
  String fingerprint(List<Case> variants, String more) {
    // Reading a case is what makes its data files known.
    variants.forEach(Case::readQuietly);
    return document.fingerprint(more + (isOfBlade() ? document.command() : ""));
  }

  /** The keys of a sweep of which this case is a variant. */
  List<SweptKey> sweptKeys(Map<String, List<String>> axes) {
    readQuietly();
    return SweptKeyReader.read(document, axes);
  }

  /** Reads what the case's command would, and leaves any fault for that command to report. */
  private void readQuietly() {
    new ProblemLog(new Unit("m", 1, 0)).attempt(() -> isOfBlade() ? checkSpan() : model());
  }

  private boolean isOfBlade() {
    return List.of("span", "flow").contains(document.command());
  }
}
