package org.isoblade.design;

import java.nio.file.Path;
import org.isoblade.design.input.Document;
import org.isoblade.design.input.Model;
import org.isoblade.profiles.InputException;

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
    return Result.of(Model.of(document));
  }

  /** The blade from root to tip. */
  public SpanStudy span() {
    return SpanStudy.of(document);
  }

  /** The least coolant flow that keeps the blade within {@code [limit]}. */
  public FlowStudy flow() {
    return new FlowStudy(document);
  }

  /** Coolant supply systems over the case's flight conditions. */
  public SupplyStudy supply() {
    return new SupplyStudy(document);
  }

  /** Tested vanes at the case's engine conditions. */
  public VaneStudy vane() {
    return new VaneStudy(document);
  }

  /** What the coolant costs the turbine stage. */
  public StageStudy stage() {
    return new StageStudy(document);
  }

  /** The case as TOML, overrides included and comments left out. */
  public String toToml() {
    return document.toToml();
  }

  /** For one command, whose results then warn of each later override that it does not read. */
  @Internal
  public Case readBy(String command) {
    return new Case(document.readBy(command));
  }

  @Internal
  public Document document() {
    return document;
  }
}
