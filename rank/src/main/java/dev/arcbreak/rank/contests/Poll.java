package dev.arcbreak.rank.contests;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Takes the candidates that a table holds, and its ballots as counts and groups of tied names. */
public record Poll(Consumer<String> candidates, BiConsumer<Long, List<List<String>>> ballots) {}
