package dev.arcbreak.stream.source;

import org.jspecify.annotations.Nullable;

/** What the caller said about the files; null leaves a choice to detection. */
record Choices(
    boolean unweighted,
    @Nullable Boolean header,
    @Nullable String from,
    @Nullable String to,
    @Nullable String weight) {
  static final Choices DETECT = new Choices(false, null, null, null, null);
}
