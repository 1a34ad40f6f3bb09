package dev.arcbreak.io.codec;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.text.Decimals;
import dev.arcbreak.text.Figures;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which of a file's graphs is read: its only one, or those that {@code --graph} names. */
public final class GraphChoice {
  private final Collector into;
  private final boolean canJoin;
  private final @Nullable String given;
  private final long wanted;
  private int count;

  /** Graphs can be joined where a name means the same in each. */
  public GraphChoice(Collector into, boolean canJoin) {
    this.into = into;
    this.canJoin = canJoin;
    given = into.reading.get("graph");
    wanted = given == null ? 1 : Decimals.wholeNumber(given);
  }

  /** Counts a graph that begins, and tells whether to read it. */
  public boolean takesNext() {
    return ++count == wanted || (canJoin && "all".equals(given));
  }

  /** Tells whether the graph that was asked for has begun, so that the rest does not matter. */
  public boolean isFound() {
    return given != null && count == wanted;
  }

  public void finish() throws InputException {
    if (count == 0) {
      throw into.text.error("the file holds no graph; is it the right format?");
    } else if (given == null
        ? count > 1
        : (wanted < 1 || wanted > count) && !(canJoin && given.equals("all"))) {
      List<Choice> choices = new ArrayList<>();
      if (canJoin) {
        choices.add(Choice.of("all as one graph", "graph", "all"));
      }
      for (int number = 1; number <= count; number++) {
        choices.add(Choice.of("graph " + number, "graph", Integer.toString(number)));
      }
      throw into.text.ask(
          "the file holds " + Figures.count(count, "graph"), choices.toArray(Choice[]::new));
    }
  }
}
