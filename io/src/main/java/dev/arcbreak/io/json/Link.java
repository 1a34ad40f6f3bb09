package dev.arcbreak.io.json;

import org.jspecify.annotations.Nullable;

/** One link's ends and direction. It is reused. */
final class Link {
  /** The link as written: an object, or a list that begins with its ends. */
  JsonValue whole;

  /** The object that has the ends, which in Cytoscape is a part of the whole. */
  JsonValue holder;

  JsonValue from;
  JsonValue to;

  /** Whether {@code from} and {@code to} are lists, each tail of which has an arc to each head. */
  boolean many;

  /** The field that makes this link undirected, if any. */
  @Nullable JsonValue undirected;

  Link() {
    whole = new JsonValue();
    holder = whole;
    from = whole;
    to = whole;
  }

  long arcCount() {
    if (many) {
      return (long) from.size() * to.size();
    }
    return undirected == null || (from.isName() && from.text().equals(to.text())) ? 1 : 2;
  }

  JsonValue tail(int index) {
    return many ? from.get(index / to.size()) : index == 0 ? from : to;
  }

  JsonValue head(int index) {
    return many ? to.get(index % to.size()) : index == 0 ? to : from;
  }
}
