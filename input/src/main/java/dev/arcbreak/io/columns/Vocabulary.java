package dev.arcbreak.io.columns;

import dev.arcbreak.io.text.Words;
import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words of which headings are made, by what they say of a column; the most telling first. */
public enum Vocabulary {
  FROM(
      "from source src tail origin parent caller sender winner predecessor before pre start von"
          + " quelle origen node1 v1 u importer package module task presynaptic subject follower"
          + " citing upstream dependent referencing fk sources"),
  TO(
      "to target dst dest destination tgt head child callee receiver recipient loser successor"
          + " after post end nach ziel destino cible node2 v2 v imported imports dependency"
          + " dependson requires needs postsynaptic object followee followed cited downstream called"
          + " referenced pk targets"),
  WEIGHT(
      "weight weights cost count value w amount capacity gewicht poids peso strength frequency freq"),
  /** With {@link #SECOND}, what alone tells two headings apart, as in {@code user1, user2}. */
  FIRST("1 a x i left first"),
  SECOND("2 b y j right second"),
  /** What makes one heading the other end of another, as in {@code referenced_table}. */
  REFERRING(
      "referenced referred foreign ref fk next depends on dependency required blocked blocking by"
          + " related linked other parent"),
  /** What groups or describes something, and is not the thing. */
  KIND(
      "schema catalog database db owner namespace type kind group category column class cut label"),
  TIME("time date datetime timestamp ts at year month day epoch unixtime"),
  MEASURE("lat lng lon latitude longitude port goals pos position line"),
  /** Numbers below it identify something, and do not measure it. */
  ID("id key no nr number index idx parent manager boss supervisor next reports"),
  /** A cell below it may hold several names, or none. */
  LIST(
      "dep deps dependency dependencies depends needs requires prerequisite prerequisites prereq"
          + " prereqs predecessor predecessors successor successors child children parents imports"
          + " targets neighbor neighbors neighbour neighbours calls blocks blocked after"),
  /** What shows results of games or votes. */
  CONTEST("home away visitor result outcome goals ft fthg white rank choice ballot voter"),
  /** Further words that head columns, and seldom are names. */
  NOUN(
      "name table constraint file path function method node vertex edge arc gene protein neuron"
          + " course employee job step activity item page link relation predicate label component"
          + " project library artifact issue term concept entity user account station city country"
          + " state cause effect supplier customer lender borrower debtor creditor seller buyer prey"
          + " predator of col field title description team"),
  /** With {@link #AWAY}, the two sides of a game. */
  HOME(
      "hometeam home host heim local domicile casa thuis hemma left white red team player for h"
          + " fthg hg gf homescore homegoals"),
  AWAY(
      "awayteam away visitor visiting road guest gast auswarts visitante exterieur trasferta uit"
          + " borta right black blue opponent opp against a ftag ag ga awayscore awaygoals"),
  WINNER("winner winning chosen better sieger gewinner ganador gagnant vainqueur won win wins w"),
  LOSER("loser looser losing rejected worse verlierer perdedor perdant lost lose loss losses l"),
  TALLY("w l won lost win wins lose loss losses"),
  /** What a side scores in a game. */
  GOALS(
      "score scores goals goal points pts runs tore punkte goles buts gol sets games fthg ftag hg"
          + " ag gf ga g homescore awayscore homegoals awaygoals"),
  /** What a heading may add to a result without making it another one. */
  FINAL("final ft full time fulltime total is was neutral tie"),
  /** Heads both scores in one cell. */
  SCORELINE(
      "ft scoreft score result finalscore fulltime scoreline final ergebnis endstand resultado"),
  VERDICT(
      "winner verdict result ftr res outcome result1 homewin won win winningteam victor preference"
          + " preferred chosen choice label sieger gewinner ergebnis ganador vainqueur score"),
  /** Below it, 1 or true can only mean that the first side won. */
  FIRST_WON("result result1 outcome score win won homewin homewon win1 awins awon"),
  DRAW("undecided draw draws drawn tie ties tied equal same neither both remis unentschieden"),
  MARGIN("margin"),
  /** How many games or ballots a row stands for. */
  COUNT("weight gewicht count votes voters ballots frequency freq n num times wins anzahl"),
  /** The items of a leaderboard, whose marks for a {@link #SKILL} are the better the higher. */
  MODEL("model llm classifier modell"),
  SKILL(
      "math mathematics mathe code coding logic logik reasoning knowledge reading writing science"
          + " mmlu mmlupro gsm8k humaneval mbpp arc hellaswag truthfulqa winogrande gpqa bbh ifeval"
          + " aime swebench mmmu squad glue superglue mnli"),
  /** What is ranked. */
  ITEM(
      "candidate driver model algorithm algo method solver system classifier estimator athlete"
          + " runner rider skater swimmer sailor boat horse competitor contestant entrant player"
          + " fighter item option alternative choice entry project proposal applicant product tool"
          + " library framework engine agent approach llm optimizer implementation program song"
          + " film movie wine dish modell kandidat fahrer teilnehmer"),
  /** What is ranked unless one of its members is. */
  GROUP("team club side country school university language"),
  NAME("name"),
  /** What puts several items in order. */
  EVENT(
      "voter judge juror jury rater reviewer referee respondent response ballot annotator expert"
          + " panelist taster critic race grandprix gp event contest competition tournament"
          + " regatta heat stage game match dataset task benchmark bench instance problem test"
          + " query prompt question criterion criteria metric category subject discipline poll"
          + " environment env workload round season year week fold split seed trial run user"
          + " participant circuit track course meet wahler rennen"),
  /** When, or by whom, a form was filled in. */
  STAMP(
      "date matchdate gamedate tourneydate datum fecha timestamp datetime startdate starttime"
          + " completiontime submitted email emailaddress username zeitstempel horodateur"
          + " marcatemporal"),
  PLACE(
      "positionorder position pos place placing placement rank ranking finish finishposition"
          + " finishingposition finishpos finalposition finalrank preference priority order platz"
          + " platzierung rang puesto"),
  /** A measure of which more is better. */
  HIGH(
      "score scores points pts accuracy acc f1 auc precision recall rating ratings rate grade mark"
          + " marks stars bleu reward throughput punkte auroc iou miou ndcg mrr rouge"),
  /** A measure of which less is better. */
  LOW(
      "time times runtime laptime seconds secs sec ms ns minutes duration elapsed latency error"
          + " errors err loss rmse mse mae mape wer cer perplexity ppl fid cost price strokes"
          + " penalty penalties memory zeit hours millis mb gb"),
  /** Heads a row or column that sums up the others. */
  SUMMARY(
      "average avg mean median total totals sum overall net nett std stddev sd avgrank meanrank"
          + " averagerank totalpoints totalscore averagescore avgscore meanscore gesamt summe"),
  /** Numbers that describe a row, and are no result. */
  TRAIT(
      "id no nr number index unnamed0 bib age params parameters size day matchday wk kickoff"
          + " attendance capacity ht elo odds year season week seed fold"),
  /** Asks for a ranking. */
  ORDERING(
      "rank ranks ranked ranking rankings order ordered ordering preference preferences prefs"
          + " ballot vote choices priority priorities prioritize prioritise reihenfolge");

  /** Any one of these words may head a table of results. */
  public static final List<Vocabulary> OF_RESULTS =
      List.of(ITEM, GROUP, NAME, EVENT, STAMP, PLACE, ORDERING, VERDICT, FROM, HOME);

  private static final List<String> PADDING =
      List.of("id", "name", "node", "vertex", "edge", "numberof", "num");
  private static final Pattern WORD =
      Pattern.compile(
          "\\p{Nd}++|\\p{Lu}{1,4}(?=\\p{Lu}\\p{Ll}{3})|\\p{L}(?:(?<!\\p{Ll})\\p{L})*+\\p{Ll}*+");

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> words;

  Vocabulary(String words) {
    this.words = List.of(words.split(" ", -1));
  }

  /** Tells whether the whole heading is one of these words, as {@code FromNodeId} is "from". */
  public boolean names(String heading) {
    return placeOf(heading) >= 0;
  }

  /** Tells whether some word of the heading is one of these, as in {@code call_count}. */
  public boolean isIn(String heading) {
    return !Collections.disjoint(tokens(heading), words);
  }

  /** Returns the column whose whole heading is the most telling of these words, or -1. */
  public int find(List<String> header) {
    List<Integer> places = header.stream().map(this::placeOf).toList();
    return places.stream()
        .filter(at -> at >= 0)
        .min(Integer::compare)
        .map(places::indexOf)
        .orElse(-1);
  }

  /** Returns how telling the whole heading is, from 0 for the most, or -1 if it is not here. */
  public int placeOf(String heading) {
    String key = letters(heading);
    for (String padding : PADDING) {
      boolean padded = key.length() > padding.length() + 1 && !words.contains(key);
      if (padded && key.endsWith(padding)) {
        key = key.substring(0, key.length() - padding.length());
      } else if (padded && key.startsWith(padding)) {
        key = key.substring(padding.length());
      }
    }
    return words.indexOf(key);
  }

  boolean has(String word) {
    return words.contains(word);
  }

  /** Tells whether a word in lower case is in any of the lists. */
  static boolean knows(String word) {
    return Stream.of(values()).anyMatch(list -> list.has(word));
  }

  /** Splits {@code bodyId_pre} into body, id, pre, and {@code gene1} into gene, 1. */
  public static List<String> tokens(String heading) {
    return WORD.matcher(heading)
        .results()
        .map(word -> word.group().toLowerCase(Locale.ROOT))
        .toList();
  }

  /** Finds a heading as it is spelt, else in any letter case, else by its letters and digits. */
  public static int indexOf(List<String> header, String name) {
    int column = header.indexOf(name);
    for (int i = 0; column < 0 && i < header.size(); i++) {
      column = header.get(i).strip().equalsIgnoreCase(name.strip()) ? i : -1;
    }
    String letters = column < 0 ? letters(name) : "";
    for (int i = 0; !letters.isEmpty() && column < 0 && i < header.size(); i++) {
      column = letters(header.get(i)).equals(letters) ? i : -1;
    }
    return column;
  }

  /** Keeps the letters and digits, in lower case and without accents. */
  public static String letters(String heading) {
    StringBuilder letters = new StringBuilder();
    // Loading Unicode's tables takes as long as reading a small file.
    boolean ascii = Words.isAscii(heading);
    for (char c :
        (ascii ? heading : Normalizer.normalize(heading, Normalizer.Form.NFD)).toCharArray()) {
      if (Character.isLetterOrDigit(c)) {
        letters.append(Character.toLowerCase(c));
      }
    }
    return letters.toString();
  }
}
