package dev.arcbreak.io.json;

import dev.arcbreak.io.codec.Patch;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Removes and appends items of one JSON list or object while keeping its commas right. */
final class JsonListPatch {
  private final @Nullable Patch patch;
  private long previousEnd;
  private long removedFrom = -1;
  private boolean hasItems;

  /** Starts just inside the opening bracket. Without a patch it does nothing. */
  JsonListPatch(@Nullable Patch patch, long inside) {
    this.patch = patch;
    previousEnd = inside;
  }

  /** Passes the next item. */
  void item(long start, long end, boolean stays) {
    if (patch == null) {
      return;
    } else if (stays) {
      if (removedFrom >= 0) {
        patch.replace(removedFrom, start, "");
      }
      removedFrom = -1;
      hasItems = true;
    } else if (hasItems) {
      patch.replace(previousEnd, end, "");
    } else if (removedFrom < 0) {
      removedFrom = start;
    }
    previousEnd = end;
  }

  /** Says that the last item has been passed. */
  void close() {
    if (patch != null && removedFrom >= 0) {
      patch.remove(removedFrom, previousEnd);
    }
  }

  void append(String item) {
    Objects.requireNonNull(patch).insert(previousEnd, hasItems ? ", " + item : item);
    hasItems = true;
  }
}
