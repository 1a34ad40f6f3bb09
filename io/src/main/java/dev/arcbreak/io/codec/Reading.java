package dev.arcbreak.io.codec;

import dev.arcbreak.Digraph;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that a format found in a file. */
public record Reading(
    Digraph graph,
    List<String> names,
    List<String> notes,
    @Nullable String title,
    Charset encoding,
    boolean decimalComma) {}
