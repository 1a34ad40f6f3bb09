package dev.arcbreak.cli;

import dev.arcbreak.cli.common.Terminal;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Question.Choice;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine;

/** Shows a question about a file: its first rows, and a whole command line for each answer. */
final class Questions {
  private static final int ROWS = 5;
  private static final int COLUMNS = 12;
  private static final int CELL = 24;

  private Questions() {}

  static String cause(Question question) {
    return question.file()
        + (question.line() > 0 ? ", line " + question.line() : "")
        + ": "
        + question.doubt();
  }

  /** Returns the indented lines that follow the cause. */
  static List<String> details(Question question, CommandLine command) {
    List<String> lines = table(question.rows());
    List<String> typed =
        command.getCommandSpec().root().commandLine().getParseResult().originalArgs();
    for (Choice choice : question.choices()) {
      if (choice.options().keySet().stream()
          .allMatch(name -> command.getCommandSpec().findOption("--" + name) != null)) {
        List<String> words = new ArrayList<>(typed);
        words.addAll(words.contains("--") ? words.indexOf("--") : words.size(), choice.flags());
        lines.add("  For " + choice.meaning() + ":");
        lines.add(
            "    arcbreak "
                + words.stream().map(Questions::quoted).collect(Collectors.joining(" ")));
      }
    }
    return lines;
  }

  private static List<String> table(List<List<String>> all) {
    List<List<String>> rows = new ArrayList<>(all.subList(0, Math.min(ROWS, all.size())));
    int width = Math.min(COLUMNS, rows.stream().mapToInt(List::size).max().orElse(0));
    rows.add(0, IntStream.rangeClosed(1, width).mapToObj(Integer::toString).toList());
    List<String> lines = new ArrayList<>();
    for (List<String> row : width == 0 ? List.<List<String>>of() : rows) {
      StringBuilder line = new StringBuilder("  ");
      for (int column = 0; column < width; column++) {
        int at = column;
        int room = rows.stream().mapToInt(other -> cell(other, at).length()).max().orElse(0);
        line.append("  ").append(cell(row, at)).append(" ".repeat(room - cell(row, at).length()));
      }
      lines.add(line.toString().stripTrailing() + (row.size() > width ? " ..." : ""));
    }
    return lines;
  }

  private static String cell(List<String> row, int column) {
    String cell = column < row.size() ? Terminal.safe(row.get(column)) : "";
    return cell.length() > CELL ? cell.substring(0, CELL - 3) + "..." : cell;
  }

  /** Spells a word so that a shell passes it on as it is. */
  private static String quoted(String word) {
    if (word.matches("[\\p{L}\\p{N}_.,:/=+@-]+")) {
      return word;
    }
    return word.matches("[\\p{L}\\p{N}_.,:/=+@ ;|#()-]*")
        ? '"' + word + '"'
        : "'" + word.replace("'", "'\\''") + "'";
  }
}
