package dev.arcbreak.io.json;

import dev.arcbreak.io.source.InputException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Notices a second list that only repeats the first. We write one, since some programs look for
 * {@code links} and others for {@code edges}.
 */
final class RepeatedLinks {
  private final JsonWalk walk;
  private int[] hashes = new int[16];
  private int count;
  private int list = -1;

  /** How many links of the first list have come again; -1 unless this list is a repeat. */
  private int repeated = -1;

  RepeatedLinks(JsonWalk walk) {
    this.walk = walk;
  }

  /** Takes each link with the number of its list, and tells whether it begins a repeat. */
  boolean begin(int linksList, Link link, @Nullable String weight) throws InputException {
    boolean isFurther = list >= 0 && linksList != list;
    list = linksList;
    if (!isFurther) {
      return false;
    } else if (hash(link, weight) == hashes[0]) {
      finish();
      repeated = 0;
      return true;
    } else if (repeated >= 0) {
      throw differing();
    }
    walk.into.warn(
        "the file has two different lists of links, which were read as one; remove one if it does not belong");
    return false;
  }

  /** Tells whether the link is a repeat. */
  boolean pass(Link link, @Nullable String weight) throws InputException {
    if (repeated < 0) {
      hashes = count == hashes.length ? Arrays.copyOf(hashes, count + (count >> 1)) : hashes;
      hashes[count++] = hash(link, weight);
    } else if (repeated == count || hashes[repeated++] != hash(link, weight)) {
      throw differing();
    }
    return repeated >= 0;
  }

  void finish() throws InputException {
    if (repeated >= 0 && repeated < count) {
      throw differing();
    }
  }

  private static int hash(Link link, @Nullable String weight) {
    return (link.from.textHash() * 1_000_003 + link.to.textHash()) * 1_000_003
        + Objects.hashCode(weight);
  }

  private InputException differing() {
    return walk.error(
        "the file's two lists of links begin alike but differ; remove the one that is out of date");
  }
}
