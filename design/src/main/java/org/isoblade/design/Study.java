package org.isoblade.design;

import org.isoblade.design.units.UnitSystem;

/** What the studies of cooling share. Title and units are read only when something is shown. */
abstract class Study {
  final Case source;

  Study(Case source) {
    this.source = source;
  }

  public String title() {
    return source.title();
  }

  @Internal
  public UnitSystem units() {
    return source.units();
  }
}
