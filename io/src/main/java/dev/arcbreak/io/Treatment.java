package dev.arcbreak.io;

/** What becomes of the cut arcs when a graph is written. */
public enum Treatment {
  /** They are left out. */
  REMOVE,
  /** They are turned round. A self-loop is left out, since turning it breaks no cycle. */
  REVERSE,
  /** They stay, flagged by a column or an attribute. */
  MARK,
  /** They are turned round and flagged, so that a drawing can turn them back. */
  REVERSE_AND_MARK
}
