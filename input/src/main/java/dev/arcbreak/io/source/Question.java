package dev.arcbreak.io.source;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A file does not say how it is to be read. Each {@link Choice} is a reading that fits. */
@SuppressWarnings("serial") // The lists and maps are all of serialisable kinds.
public final class Question extends InputException {
  private static final long serialVersionUID = 1;
  private static final int MOST_CHOICES = 8;

  private final String doubt;
  private final List<List<String>> rows;
  private final List<Choice> choices;

  /**
   * One answer.
   *
   * @param meaning a phrase that follows "for", such as "a matrix"
   * @param options what to add to the options given, by their flags' names without the dashes
   */
  public record Choice(String meaning, Map<String, String> options) implements Serializable {
    /** Takes each option's name and then its value, which is "true" for a bare flag. */
    public static Choice of(String meaning, String... namesAndValues) {
      Map<String, String> options = new LinkedHashMap<>();
      for (int at = 0; at < namesAndValues.length; at += 2) {
        options.put(namesAndValues[at], namesAndValues[at + 1]);
      }
      return new Choice(meaning, options);
    }

    /** The answer that the file means what it says, however much it looks like something else. */
    public static Choice verbatim(String meaning) {
      return of(meaning, "verbatim", "true");
    }

    /** Returns the options as the words of a command line. */
    public List<String> flags() {
      List<String> words = new ArrayList<>();
      options.forEach(
          (name, value) -> {
            words.add((value.equals("false") ? "--no-" : "--") + name);
            if (!value.equals("true") && !value.equals("false")) {
              words.add(value);
            }
          });
      return words;
    }
  }

  /** Reads the file with further options. */
  public interface Trial {
    void read(Map<String, String> options) throws IOException;
  }

  /** Asks about a line, or about the whole file if that is 0. */
  public Question(
      String file, long line, String doubt, List<List<String>> rows, List<Choice> choices) {
    super(file, line, doubt + spell(choices));
    this.doubt = doubt;
    this.rows = List.copyOf(rows);
    this.choices = choices.stream().limit(MOST_CHOICES).toList();
  }

  private static String spell(List<Choice> choices) {
    StringJoiner all = new StringJoiner(", or ", "; give ", "").setEmptyValue("");
    choices.stream()
        .limit(MOST_CHOICES)
        .forEach(choice -> all.add(String.join(" ", choice.flags()) + " for " + choice.meaning));
    return all.toString();
  }

  /** Returns what is unclear, without the choices. */
  public String doubt() {
    return doubt;
  }

  /** Returns the file's first rows, split into cells. */
  public List<List<String>> rows() {
    return rows;
  }

  /** Returns the readings that fit; none if the file has to be changed. */
  public List<Choice> choices() {
    return choices;
  }

  /**
   * Returns this question without the choices that fail. One that raises a further question gives
   * way to the answers to that, which the trial should have tried in turn.
   */
  public Question tried(Trial trial) throws IOException {
    List<Choice> fitting = new ArrayList<>();
    for (Choice choice : choices) {
      try {
        trial.read(choice.options);
        fitting.add(choice);
      } catch (Question further) {
        for (Choice next : further.choices) {
          Map<String, String> both = new LinkedHashMap<>(choice.options);
          both.putAll(next.options);
          fitting.add(new Choice(choice.meaning + ", " + next.meaning, both));
        }
      } catch (InputException unfit) {
        // The reading does not fit, so it is not offered.
      }
    }
    return new Question(file(), line(), doubt, rows, fitting);
  }
}
