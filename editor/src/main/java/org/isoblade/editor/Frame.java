package org.isoblade.editor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One solve's answer: a picture with its figures, or else faults. */
record Frame(@Nullable Picture picture, @Nullable Assessment assessment, List<Fault> faults) {}
