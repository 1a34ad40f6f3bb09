package dev.arcbreak.rank;

import dev.arcbreak.rank.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a match table's headings say. Two columns belong together if their headings share a stem and
 * differ in a pair of tags, as {@code home_score} and {@code away_score} do.
 */
final class Headings {
  /** Two columns, counted from 0. */
  record Pair(int first, int second) {
    Pair turned() {
      return new Pair(/* first= */ second, /* second= */ first);
    }

    Pair leftToRight() {
      return first <= second ? this : turned();
    }

    boolean has(int column) {
      return column == first || column == second;
    }
  }

  private static final List<String[]> SIDE_TAGS =
      tags(
          "home/away home/visitor home/visiting home/road home/guest host/guest heim/gast"
              + " heim/auswarts local/visitante domicile/exterieur casa/trasferta thuis/uit"
              + " hemma/borta left/right white/black red/blue first/second one/two 1/2 a/b x/y h/a"
              + " team/opponent player/opponent team/opp for/against /opponent /opp");
  private static final List<String[]> WINNER_TAGS =
      tags(
          "winner/loser winner/looser winning/losing won/lost win/lose win/loss sieger/verlierer"
              + " gewinner/verlierer ganador/perdedor gagnant/perdant vainqueur/perdant"
              + " chosen/rejected better/worse from/to source/target w/l");

  /** Stems, the most telling first. */
  private static final List<String> NAME_STEMS =
      List.of(
          ("name teamname playername team player  side club model item option candidate fighter"
                  + " competitor mannschaft verein spieler equipo equipe squadra neutral tie id"
                  + " teamid playerid modelid itemid")
              .split(" ", -1));

  private static final List<String> SCORE_STEMS =
      List.of(
          ("score scores finalscore ftscore scoreft scorefulltime teamscore playerscore goals goal teamgoal"
                  + " teamgoals goalsft ftgoals points pts teampoints runs tore punkte goles buts"
                  + " gol sets games g s")
              .split(" ", -1));

  static final List<String> ONE_SCORE =
      List.of(
          "ft scoreft score result finalscore fulltime scoreline final ergebnis endstand resultado"
              .split(" ", -1));
  static final List<String> VERDICT =
      List.of(
          ("winner verdict result ftr res outcome result1 homewin won win winningteam winnername"
                  + " victor preference preferred choice label sieger gewinner ergebnis ganador"
                  + " vainqueur score")
              .split(" ", -1));
  static final List<String> WEIGHT = List.of("weight", "count", "gewicht");
  static final Set<String> COUNT =
      Words.setOf("count n times wins votes voters frequency freq anzahl");
  static final List<String> MARGIN = List.of("margin");
  static final List<String> DATE =
      List.of("date", "matchdate", "gamedate", "datetime", "datum", "fecha", "tourneydate");

  private static final Set<String> NO_SCORE =
      Words.setOf(
          "id no nr index year season round week wk matchday day date time kickoff attendance"
              + " weight count cost capacity value match game ht");

  private final List<String> keys;

  Headings(List<String> header) {
    keys = header.stream().map(Words::key).toList();
  }

  private static List<String[]> tags(String spaced) {
    List<String[]> tags = new ArrayList<>();
    for (String pair : spaced.split(" ", -1)) {
      tags.add(pair.split("/", -1));
    }
    return tags;
  }

  /** The same headings with some words taken out. */
  Headings without(Pattern words) {
    return new Headings(keys.stream().map(key -> words.matcher(key).replaceAll("")).toList());
  }

  String key(int column) {
    return column < keys.size() ? keys.get(column) : "";
  }

  /** Tells whether the heading names a number that is not a score. */
  boolean rulesOutScore(int column) {
    return NO_SCORE.contains(key(column)) || (!keys.isEmpty() && key(column).isEmpty());
  }

  /** The columns that bear one of these headings, in the headings' order. */
  List<Integer> columns(List<String> headings) {
    List<Integer> found = new ArrayList<>();
    for (String heading : headings) {
      if (keys.contains(heading)) {
        found.add(keys.indexOf(heading));
      }
    }
    return found;
  }

  /** Candidates for the two sides, the home side or its like first in each. */
  List<Pair> sides() {
    return withTwins(pairs(SIDE_TAGS, NAME_STEMS), List.of("team", "player", "name"));
  }

  List<Pair> winnerAndLoser() {
    return pairs(WINNER_TAGS, NAME_STEMS);
  }

  /** Candidates for the scores of the home side or its like, and of the other. */
  List<Pair> scores() {
    List<Pair> found = pairs(tags("fthg/ftag gf/ga"), List.of(""));
    found.addAll(pairs(SIDE_TAGS, SCORE_STEMS));
    return found;
  }

  /** Score columns that only their place tells apart. */
  List<Pair> twinScores() {
    return withTwins(new ArrayList<>(), SCORE_STEMS);
  }

  List<Pair> winnerAndLoserScores() {
    return pairs(WINNER_TAGS, SCORE_STEMS);
  }

  /** The same two columns with the home side or its like first; null if the headings do not say. */
  @Nullable Pair homeFirst(Pair sides) {
    for (String[] tag : SIDE_TAGS) {
      for (Pair pair : List.of(sides, sides.turned())) {
        String first = key(pair.first());
        String second = key(pair.second());
        if ((first.startsWith(tag[0]) && second.equals(tag[1] + first.substring(tag[0].length())))
            || (first.endsWith(tag[0])
                && second.equals(first.substring(0, first.length() - tag[0].length()) + tag[1]))) {
          return pair;
        }
      }
    }
    return null;
  }

  private List<Pair> pairs(List<String[]> tags, List<String> stems) {
    List<Pair> found = new ArrayList<>();
    for (String stem : stems) {
      // Most stems are in no heading, and most tables that come here are no match tables.
      if (keys.stream().noneMatch(key -> key.contains(stem))) {
        continue;
      }
      for (String[] tag : tags) {
        add(tag[0] + stem, tag[1] + stem, found);
        add(stem + tag[0], stem + tag[1], found);
      }
    }
    return found;
  }

  private void add(String first, String second, List<Pair> found) {
    if (!first.isEmpty() && keys.contains(first) && keys.contains(second)) {
      found.add(new Pair(keys.indexOf(first), keys.indexOf(second)));
    }
  }

  private List<Pair> withTwins(List<Pair> found, List<String> stems) {
    for (String stem : stems) {
      if (keys.indexOf(stem) != keys.lastIndexOf(stem)) {
        found.add(new Pair(keys.indexOf(stem), keys.lastIndexOf(stem)));
      }
    }
    return found;
  }
}
