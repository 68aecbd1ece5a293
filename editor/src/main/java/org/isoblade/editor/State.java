package org.isoblade.editor;

import java.util.List;

/**
 * All that the page shows without a solve.
 *
 * @param unsaved the lines of a unified diff; empty if the design is as it was read or saved
 */
record State(
    Session.Status status,
    String file,
    boolean canUndo,
    boolean canRedo,
    List<String> unsaved,
    Design design,
    Start start) {}
