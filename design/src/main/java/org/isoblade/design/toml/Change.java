package org.isoblade.design.toml;

/**
 * One change that can be made alike to a case's tree and to its text. Keys are dotted, as {@link
 * Value#key} gives them, and count a list's items from 1.
 */
public sealed interface Change {
  String key();

  /** Replaces a value, or adds a key and any tables on the way to it. The value is TOML. */
  record Put(String key, String toml) implements Change {}

  /** Takes away a key, or an item of a list. */
  record Drop(String key) implements Change {}

  /** Adds a table, given in braces, to a list at the top of the case, which need not exist yet. */
  record Append(String key, String toml) implements Change {}
}
