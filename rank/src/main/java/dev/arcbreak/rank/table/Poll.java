package dev.arcbreak.rank.table;

import dev.arcbreak.rank.text.Names;
import java.util.List;
import java.util.function.BiConsumer;

/** Takes the candidates that a table holds, and its ballots as counts and groups of tied names. */
public record Poll(Names names, BiConsumer<Long, List<List<String>>> ballots) {}
