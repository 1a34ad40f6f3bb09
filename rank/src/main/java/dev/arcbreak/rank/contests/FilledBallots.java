package dev.arcbreak.rank.contests;

import dev.arcbreak.io.columns.Schema.Match;
import dev.arcbreak.io.source.InputException;
import dev.arcbreak.rank.table.Sheet;
import dev.arcbreak.rank.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Passes on ballots that were filled in on a form, where gaps and repeats are common. */
final class FilledBallots {
  private static final Set<String> GAPS =
      Words.setOf("na nan null skipped undervote overvote blank abstain nochoice nopreference");

  private final Sheet sheet;
  private final Poll poll;
  private long withRepeats;
  private String firstRepeat = "";

  FilledBallots(Sheet sheet, Poll poll) {
    this.sheet = sheet;
    this.poll = poll;
  }

  static boolean isGap(String cell) {
    // Nan is a name, and NaN is none.
    return cell.chars().allMatch(c -> c == '-' || c == '\u2013' || c == '\u2014')
        || (GAPS.contains(Words.key(cell)) && !cell.equals("Nan") && !cell.equals("Na"));
  }

  void add(long count, List<List<String>> tiers) {
    Set<String> seen = new HashSet<>();
    List<List<String>> clean = new ArrayList<>();
    boolean repeats = false;
    for (List<String> tier : tiers) {
      List<String> names = new ArrayList<>();
      for (String spelled : tier) {
        String name = sheet.unified(spelled);
        if (!name.isEmpty() && seen.add(name)) {
          names.add(name);
        } else if (!name.isEmpty()) {
          firstRepeat =
              firstRepeat.isEmpty()
                  ? InputException.quote(name) + " on line " + sheet.line()
                  : firstRepeat;
          repeats = true;
        }
      }
      clean.add(names);
    }
    withRepeats += repeats ? 1 : 0;
    poll.add(count, clean);
  }

  /** Says what was read. Only a name's better place counts, as in elections. */
  void finish(Match match) {
    sheet.describe(match, "");
    if (withRepeats > 0) {
      sheet
          .sample()
          .findings()
          .note(
              "a name stands twice on %s, first %s, and keeps its better place"
                  .formatted(Words.count(withRepeats, "ballot"), firstRepeat));
    }
  }
}
