package dev.arcbreak.rank.contests;

import dev.arcbreak.rank.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a heading says of its column. Each list has the most telling words first. */
enum Cue {
  ITEM(
      "candidate driver model algorithm algo method solver system classifier estimator athlete"
          + " runner rider skater swimmer sailor boat horse competitor contestant entrant player"
          + " item option alternative choice entry project proposal applicant product team club"
          + " tool library framework engine agent approach llm optimizer implementation language"
          + " song film movie wine dish country school university modell kandidat fahrer teilnehmer"),
  CONTEST(
      "voter judge juror jury rater reviewer referee respondent response ballot annotator expert"
          + " panelist taster critic race grandprix gp event contest competition tournament"
          + " regatta heat stage game match dataset task benchmark bench instance problem test"
          + " query prompt question criterion criteria metric category subject discipline poll"
          + " environment env workload round season year week fold split seed trial run user"
          + " participant circuit track course meet wahler rennen"),
  /** These name the row where the columns are items, and are otherwise of no interest. */
  STAMP(
      "timestamp date datetime time starttime completiontime submitted email emailaddress username"
          + " zeitstempel horodateur marcatemporal datum"),
  NAME("name id no nr number index unnamed0"),
  PLACE(
      "positionorder position pos place placing placement rank ranking finish finishposition"
          + " finishingposition finishpos finalposition finalrank preference priority order platz"
          + " platzierung rang puesto"),
  SCORE(
      "score points pts accuracy acc f1 auc rating grade mark marks stars bleu reward value result"
          + " performance throughput punkte"),
  LOW(
      "time runtime laptime seconds secs sec ms ns minutes duration elapsed latency error errors"
          + " err loss rmse mse mae mape wer cer perplexity ppl fid cost price strokes penalty"
          + " penalties memory zeit"),
  /** Numbers that sum up the others or describe the row, and so are no contest of their own. */
  NO_CONTEST(
      "average avg mean median total sum overall net nett rank ranking place position pos id no nr"
          + " number index unnamed0 bib age year params parameters size std stddev sd seed fold"
          + " avgrank meanrank averagerank totalpoints totalscore averagescore avgscore meanscore"
          + " gesamt summe"),
  COUNT("count votes voters ballots weight frequency freq n times anzahl"),
  ORDERING(
      "rank ranks ranked ranking rankings order ordered ordering preference preferences prefs"
          + " ballot vote choices priority priorities prioritize prioritise reihenfolge");

  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}\\p{N}]++|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern SUFFIX = Pattern.compile("(?<=.)(?:name|id|no|nr|number|ref)$");
  private static final Pattern UNIT = Pattern.compile("\\h*+\\([^()]*+\\)$");
  private static final List<String> SERIALS = List.of("id", "no", "nr", "number");
  private static final int LONGEST_HEADING = 1000;

  @SuppressWarnings("ImmutableEnumChecker") // List.of makes it so.
  private final List<String> words;

  Cue(String spaced) {
    words = List.of(spaced.split(" ", -1));
  }

  /**
   * How telling the heading is, 0 being the most; -1 unless it is one of the words, or its name.
   */
  int strength(String heading) {
    if (heading.length() > LONGEST_HEADING) {
      return -1;
    }
    String key = Words.key(UNIT.matcher(heading).replaceFirst(""));
    int exact = words.indexOf(key);
    return exact >= 0 ? exact : words.indexOf(SUFFIX.matcher(key).replaceFirst(""));
  }

  boolean fits(String heading) {
    return strength(heading) >= 0;
  }

  /** Tells whether any word of the heading is one of these. */
  boolean occursIn(String heading) {
    return wordsOf(heading).stream().anyMatch(words::contains);
  }

  /** Tells whether the heading is one of these words with a number, as {@code Judge 3} is. */
  boolean isNumberedIn(String heading) {
    String key = Words.key(heading);
    int end = key.length();
    while (end > 0 && Character.isDigit(key.charAt(end - 1))) {
      end--;
    }
    return end < key.length() && words.contains(key.substring(0, end));
  }

  static List<String> wordsOf(String heading) {
    List<String> found = new ArrayList<>();
    for (String word : BETWEEN_WORDS.split(heading, -1)) {
      if (!word.isEmpty()) {
        found.add(word.toLowerCase(Locale.ROOT));
      }
    }
    return found;
  }

  /** Tells a contest from a sum, a count, or a serial number such as {@code Sail No}. */
  static boolean mayBeAContest(String heading) {
    List<String> own = wordsOf(heading);
    boolean serial = !own.isEmpty() && SERIALS.contains(own.get(own.size() - 1));
    return !serial && !NO_CONTEST.fits(heading) && !COUNT.fits(heading);
  }

  static boolean anyFits(String heading) {
    return Arrays.stream(values()).anyMatch(cue -> cue.fits(heading));
  }

  /** Tells whether a measure's name says that less is better. */
  static boolean saysLowWins(String heading) {
    return heading.indexOf('↓') >= 0 || (heading.indexOf('↑') < 0 && LOW.occursIn(heading));
  }
}
