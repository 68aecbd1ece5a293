package org.isoblade.design.model;

/** What a case describes. The last five have no section, and are named after their study. */
public enum CaseKind {
  SECTION,
  SECTION_WITH_SPAN,
  SPAN,
  FLOW,
  SUPPLY,
  VANE,
  STAGE
}
