package dev.arcbreak.report;

import dev.arcbreak.Digraph;
import dev.arcbreak.report.html.Markup;
import java.util.List;
import java.util.Map;

/**
 * The outcome of a check, which can be read without scripts.
 *
 * @param cycles those that fail it, as arc ids
 */
record Verdict(String sentence, List<int[]> cycles) {
  private static final int MOST_CHARACTERS = 300_000;
  private static final int ARCS_SHOWN = 30;
  private static final int GROUPS_SHOWN = 20;
  private static final int LINES_SHOWN = 20;
  private static final int LINES_UNFOLDED = 8;

  Markup section(Answer answer) {
    if (cycles.isEmpty()) {
      return new Markup();
    }
    Markup list = new Markup();
    int shown = 0;
    while (shown < cycles.size() && list.length() < MOST_CHARACTERS) {
      addCycle(list, cycles.get(shown++), answer);
    }
    list.add("{}", Answer.leftOut("p", cycles.size() - shown));
    return Markup.of(
        """
            <section id="new"><h2>New cycles</h2>
            <p class="note">A cycle begins with the {} that is most likely new.</p>{}</section>
            """,
        answer.wording().arc.singular(),
        list);
  }

  private static void addCycle(Markup list, int[] cycle, Answer answer) {
    Digraph graph = answer.graph();
    int shown = Math.min(cycle.length, ARCS_SHOWN);
    list.add("<article><p class=\"cycle\">{}", name(graph.from(cycle[0]), answer));
    for (int step = 0; step < shown; step++) {
      list.add(" → {}", name(graph.to(cycle[step]), answer));
    }
    list.add(shown < cycle.length ? " → …</p>" : "</p>");
    for (int step = 0; step < shown && list.length() < MOST_CHARACTERS; step++) {
      int arc = cycle[step];
      list.add(step == 0 ? "<details open>" : "<details>")
          .add(
              "<summary>{} → {}</summary>{}</details>\n",
              name(graph.from(arc), answer),
              name(graph.to(arc), answer),
              evidence(arc, answer));
    }
    list.add("</article>\n");
  }

  private static Markup name(int vertex, Answer answer) {
    return Markup.of("<bdi>{}</bdi>", Markup.wrappable(answer.label(vertex)));
  }

  private static Markup evidence(int arc, Answer answer) {
    Map<String, List<String>> groups = answer.wording().evidence.apply(arc);
    boolean open = groups.values().stream().mapToInt(List::size).sum() <= LINES_UNFOLDED;
    Markup items = new Markup();
    for (String heading : groups.keySet().stream().limit(GROUPS_SHOWN).toList()) {
      Markup lines = answer.items(groups.getOrDefault(heading, List.of()), LINES_SHOWN);
      items.add(open ? "<li><details open>" : "<li><details>");
      items.add("<summary>{}</summary><ul>{}</ul></details></li>", answer.line(heading), lines);
    }
    return Markup.of(
        "<ul class=\"evidence\">{}{}</ul>",
        items,
        Answer.leftOut("li", groups.size() - GROUPS_SHOWN));
  }
}
