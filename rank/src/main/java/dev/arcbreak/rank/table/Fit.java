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
    Map<String, String> words = new LinkedHashMap<>();
    String meaning =
        match.schema().name().formatted(match.filled().stream().map(Sheet::labels).toArray());
    for (Role role : match.schema().roles()) {
      List<Column> columns = match.of(role);
      List<String> options = columns.isEmpty() ? List.of() : role.options();
      for (int i = 0; i < options.size(); i++) {
        words.put(
            options.get(i), options.size() > 1 ? columns.get(i).word() : Sheet.words(columns));
      }
      meaning += options.contains("weight") ? ", counts in " + Sheet.labels(columns) : "";
    }
    return new Choice(meaning, words);
  }
}
