package org.isoblade.design.model;

import java.util.List;
import org.isoblade.cooling.stage.Stage;
import org.isoblade.design.errors.SourceLocation;

/** A turbine stage, its efficiency without coolant, and the coolant that it discharges. */
public record StageCase(
    Stage stage, List<Stage.Discharge> discharges, double efficiency, SourceLocation location) {}
