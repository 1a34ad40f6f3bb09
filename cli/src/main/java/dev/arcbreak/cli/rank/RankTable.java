package dev.arcbreak.cli.rank;

import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.rank.Places;
import dev.arcbreak.rank.Ranking;
import dev.arcbreak.rank.Standing;
import dev.arcbreak.rank.Upset;
import dev.arcbreak.text.Figures;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Prints a ranking as a league table, with the greatest upsets below it. */
final class RankTable {
  /** One very long name should not push every record out of sight. */
  private static final int WIDEST_NAME_COLUMN = 48;

  private static final int FIRST_ACCENT = 0x300;
  private static final int FIRST_EMOJI = 0x1f300;
  private static final int LAST_EMOJI = 0x1faff;

  private RankTable() {}

  static void print(Ranking ranking, int upsetsWanted) {
    List<Standing> standings = ranking.standings();
    if (standings.isEmpty()) {
      return;
    }
    int placeWidth = Integer.toString(standings.size()).length();
    int longest = standings.stream().mapToInt(s -> width(Terminal.safe(s.name()))).max().orElse(0);
    int nameWidth = Math.max("name".length(), Math.min(WIDEST_NAME_COLUMN, longest));
    int rangeWidth = Math.max("places".length(), 2 * placeWidth + 1);
    PrintWriter out = Terminal.out();
    out.append(right("#", placeWidth) + "  " + padded("name", nameWidth));
    out.append("    won  drawn   lost  strength");
    out.append(
        ranking.resamples() > 0
            ? "  " + padded("places", rangeWidth) + "  strength range\n"
            : "\n");
    // A formatter would take a tenth of a run on a long table.
    for (Standing row : standings) {
      out.append(
          right(row.place(), placeWidth) + "  " + padded(Terminal.safe(row.name()), nameWidth));
      out.append(
          " " + right(row.wins(), 6) + " " + right(row.draws(), 6) + " " + right(row.losses(), 6));
      out.append(" " + right(figure(row.strength()), 9));
      if (row.places().isPresent()) {
        Places range = row.places().get();
        out.append("  " + padded(range.toString(), rangeWidth));
        out.append(" " + right(figure(range.weakest()), 6) + " to " + figure(range.strongest()));
      }
      out.append(row.hasFewGames() ? " *\n" : "\n");
    }
    List<Upset> upsets = upsetsWanted == 0 ? List.of() : ranking.upsets();
    if (upsets.size() > upsetsWanted) {
      out.append("\nupsets, the greatest " + Figures.number(upsetsWanted))
          .append(" of " + Figures.number(upsets.size()) + " (--upsets N lists more):\n");
    } else if (!upsets.isEmpty()) {
      out.append("\nupsets:\n");
    }
    for (Upset upset : upsets.subList(0, Math.min(upsets.size(), upsetsWanted))) {
      out.append("  ").append(Terminal.safe(ranking.describe(upset.arc()))).append('\n');
    }
    out.flush();
  }

  private static String figure(double strength) {
    return BigDecimal.valueOf(strength).setScale(2, RoundingMode.HALF_UP).toString();
  }

  private static String right(Object cell, int width) {
    return " ".repeat(Math.max(0, width - cell.toString().length())) + cell;
  }

  private static String padded(String cell, int width) {
    return cell + " ".repeat(Math.max(0, width - width(cell)));
  }

  private static int width(String text) {
    return text.codePoints().map(RankTable::columns).sum();
  }

  private static int columns(int character) {
    if (character < FIRST_ACCENT) {
      return 1;
    }
    return switch (Character.UnicodeScript.of(character)) {
      case HAN, HANGUL, HIRAGANA, KATAKANA -> 2;
      case INHERITED -> 0;
      default -> character >= FIRST_EMOJI && character <= LAST_EMOJI ? 2 : 1;
    };
  }
}
