package dev.arcbreak.cli.rank;

import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.rank.Places;
import dev.arcbreak.rank.Ranking;
import dev.arcbreak.rank.Standing;
import dev.arcbreak.rank.Upset;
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
  private static final int FIGURE_WIDTH = 6;
  private static final int STRENGTH_WIDTH = 9;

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
    printRow(out, placeWidth, nameWidth, "#", "name", "won", "drawn", "lost", "strength");
    out.append(
        ranking.resamples() > 0
            ? "  places" + padding("places", rangeWidth) + "  strength range\n"
            : "\n");
    for (Standing standing : standings) {
      printRow(
          out,
          placeWidth,
          nameWidth,
          Integer.toString(standing.place()),
          Terminal.safe(standing.name()),
          Long.toString(standing.wins()),
          Long.toString(standing.draws()),
          Long.toString(standing.losses()),
          figure(standing.strength()));
      standing.places().ifPresent(places -> printRanges(out, places, rangeWidth));
      out.append(standing.hasFewGames() ? " *\n" : "\n");
    }
    List<Upset> upsets = upsetsWanted == 0 ? List.of() : ranking.upsets();
    if (upsets.size() > upsetsWanted) {
      out.append("\nupsets, the greatest " + Terminal.number(upsetsWanted))
          .append(" of " + Terminal.number(upsets.size()) + " (--upsets N lists more):\n");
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

  private static void printRanges(PrintWriter out, Places places, int rangeWidth) {
    String weakest = figure(places.weakest());
    out.append("  " + places + padding(places.toString(), rangeWidth));
    out.append(
        " " + padding(weakest, FIGURE_WIDTH) + weakest + " to " + figure(places.strongest()));
  }

  private static void printRow(PrintWriter out, int placeWidth, int nameWidth, String... cells) {
    out.append(padding(cells[0], placeWidth)).append(cells[0]).append("  ");
    out.append(cells[1]).append(padding(cells[1], nameWidth));
    for (int i = 2; i < cells.length; i++) {
      int width = i == cells.length - 1 ? STRENGTH_WIDTH : FIGURE_WIDTH;
      out.append(' ').append(padding(cells[i], width)).append(cells[i]);
    }
  }

  private static String padding(String cell, int width) {
    return " ".repeat(Math.max(0, width - width(cell)));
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
