package dev.arcbreak.cli.solve;

import dev.arcbreak.cli.common.InputFiles;
import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Source;
import dev.arcbreak.rank.RankOptions;
import dev.arcbreak.rank.Results;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Tells a user who gave the input of another command which one that is. */
final class OtherCommand {
  private static final int ENTRIES_SEARCHED = 1000;

  /** A larger file is not read a second time for the sake of a hint. */
  private static final long LARGEST_TRIED = 16 << 20;

  private OtherCommand() {}

  /** The refusal of a file as a graph, with advice if it is code or results. */
  static InputException addAdvice(InputException refusal, Source source) {
    Path file = source.path().filter(Files::exists).orElse(null);
    String name = Terminal.name(source.name());
    if (file == null || refusal.detail().contains("'arcbreak ")) {
      return refusal;
    } else if (InputFiles.isCode(file) || holdsCode(file)) {
      return new InputException(
          source.name(), "this is Java code, not a graph; use 'arcbreak deps " + name + "'");
    } else if (holdsResults(file)) {
      return new InputException(
          refusal.file(),
          refusal.line(),
          refusal.detail() + "; if these are games or ballots, use 'arcbreak rank " + name + "'");
    }
    return refusal;
  }

  private static boolean holdsCode(Path folder) {
    try (Stream<Path> entries = Files.walk(folder)) {
      return entries.limit(ENTRIES_SEARCHED).anyMatch(InputFiles::isCode);
    } catch (IOException | UncheckedIOException unreadable) {
      return false;
    }
  }

  private static boolean holdsResults(Path file) {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > LARGEST_TRIED) {
        return false;
      }
      // Any table of two names reads as games, so only scores, draws or ballots are a sign.
      Results results = Results.read(Source.of(file), RankOptions.defaults());
      return results.kind() == Results.Kind.BALLOTS
          || (results.kind() == Results.Kind.GAMES
              && (results.draws() > 0
                  || results.origin(0).filter(game -> !game.score().isEmpty()).isPresent()));
    } catch (IOException noResults) {
      return false;
    }
  }
}
