package dev.arcbreak.rank.table;

import dev.arcbreak.io.columns.Column;
import dev.arcbreak.io.columns.Role;
import dev.arcbreak.io.columns.Schema.Match;
import dev.arcbreak.io.source.Question.Choice;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A reading that a table allows. Its schema's name has a {@code %s} for each role's columns.
 *
 * @param evident whether flags, headings or values say so; any other is only offered in a question
 */
public record Fit(Match match, boolean evident) {
  public Choice choice() {
    Map<String, String> words = new LinkedHashMap<>(match.choice().options());
    String meaning =
        match.schema().name().formatted(match.filled().stream().map(Sheet::labels).toArray());
    for (Role role : match.schema().roles()) {
      List<Column> columns = match.of(role);
      if (role.count() == Role.Count.MANY) {
        words.put(role.options().get(0), Sheet.words(columns));
      } else if (role.options().contains("weight") && !columns.isEmpty()) {
        meaning += ", counts in " + Sheet.labels(columns);
      }
    }
    return new Choice(meaning, words);
  }
}
