package dev.arcbreak.report;

import dev.arcbreak.graph.Groups;
import dev.arcbreak.graph.Orders;
import dev.arcbreak.graph.StrongComponents;
import dev.arcbreak.report.html.Markup;
import dev.arcbreak.text.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shows each strong component as a drawing or, if dense, as a matrix, and counts the largest. */
final class TangleSection {
  private static final int MOST_DRAWN_NODES = 64;
  private static final int MOST_MATRIX_NODES = 150;
  private static final int MOST_MATRIX_LINKS = 4000;
  private static final int MOST_FIGURES = 200;
  private static final int MOST_CHARACTERS = 400_000;

  /** Past these, a drawing turns into a thicket, and a matrix reads better. */
  private static final double SPARSE_LINKS_PER_NODE = 2.5;

  private static final int WIDEST = 800;

  /** A wider drawing cannot be read when it is shrunk to a phone, which gets the matrix. */
  private static final int WIDEST_ON_A_PHONE = 480;

  /** Once this many nodes are on show, further figures are folded away. */
  private static final int NODES_UNFOLDED = 40;

  private final Answer answer;
  private final List<Tangle> matrices = new ArrayList<>();
  private final Markup figures = new Markup();
  private final Markup folded = new Markup();
  private int tangles;
  private int largest;
  private int shown;
  private int drawn;
  private int unfolded;
  private int nodesShown;
  private int tooLarge;

  TangleSection(Answer answer) {
    this.answer = answer;
    if (answer.cut().length > 0) {
      addAll();
    }
  }

  private void addAll() {
    StrongComponents components = StrongComponents.find(answer.out());
    int[] componentAt = Orders.pick(components.of(), answer.order());
    Groups places = Groups.of(components.count(), componentAt);
    int[] cutIn = new int[components.count()];
    for (int arc : answer.cut()) {
      int component = components.of()[answer.graph().from(arc)];
      cutIn[component] += component == components.of()[answer.graph().to(arc)] ? 1 : 0;
    }
    int[] tangled = IntStream.range(0, cutIn.length).filter(c -> cutIn[c] > 0).toArray();
    tangles = tangled.length;
    for (int component : Orders.sortedBy(tangled, c -> -places.size(c))) {
      int size = places.size(component);
      largest = Math.max(largest, size);
      if (size > MOST_MATRIX_NODES) {
        tooLarge++;
      } else if (shown < MOST_FIGURES && figures.length() + folded.length() < MOST_CHARACTERS) {
        int[] vertices = Orders.pick(answer.order(), places.members(component));
        add(Tangle.of(answer, vertices), cutIn[component]);
      }
    }
  }

  private void add(Tangle tangle, int cutArcs) {
    if (tangle.links().size() > MOST_MATRIX_LINKS) {
      tooLarge++;
      return;
    }
    boolean onShow = nodesShown < NODES_UNFOLDED;
    (onShow ? figures : folded).add("{}", figure(tangle, cutArcs));
    nodesShown += tangle.nodes().size();
    unfolded += onShow ? 1 : 0;
    shown++;
  }

  private static @Nullable Drawing drawing(Tangle tangle) {
    int nodes = tangle.nodes().size();
    boolean sparse =
        nodes <= MOST_DRAWN_NODES && tangle.links().size() <= SPARSE_LINKS_PER_NODE * nodes;
    Drawing drawing = sparse ? new Drawing(tangle) : null;
    return drawing != null && drawing.width <= WIDEST ? drawing : null;
  }

  private Markup figure(Tangle tangle, int cutArcs) {
    Wording wording = answer.wording();
    String caption =
        wording.vertex.count(tangle.nodes().size()) + ", " + wording.arc.count(cutArcs) + " cut";
    Markup content = Markup.of("<figcaption>{}", caption);
    if (tangle.prefix().length() > answer.prefix().length()) {
      String own = tangle.prefix().substring(answer.prefix().length());
      content.add("; here names begin with <code>{}</code>", own);
    }
    content.add("</figcaption>\n");
    Drawing drawing = drawing(tangle);
    if (drawing != null) {
      drawn++;
      content.add(
          "<div class=\"pan\" tabindex=\"-1\">{}</div>", drawing.toSvg("A tangle of " + caption));
    }
    boolean wide = drawing != null && drawing.width > WIDEST_ON_A_PHONE;
    if (drawing == null || wide) {
      matrices.add(tangle);
      content.add("{}", TangleMatrix.of(tangle, wording));
    }
    String kind = drawing == null ? " dense" : wide ? " wide" : "";
    return Markup.of("<figure class=\"tangle{}\">{}</figure>\n", kind, content);
  }

  /** The tangles that have a matrix. */
  List<Tangle> matrices() {
    return matrices;
  }

  /** Tells whether there are tangles, and each has a figure. */
  boolean showsAll() {
    return tangles > 0 && shown == tangles;
  }

  Markup section() {
    if (answer.cut().length == 0) {
      return new Markup();
    }
    Markup more = new Markup();
    if (shown > unfolded) {
      more.add(
          "<details><summary>Show {} more</summary><div class=\"figures\">{}</div></details>",
          shown - unfolded,
          folded);
    }
    Wording wording = answer.wording();
    Markup note = new Markup();
    note.add("In a tangle, every {} can reach every other.", wording.vertex.singular());
    if (tooLarge > 0) {
      note.add(
          " Left out: {} too large or dense to read; the largest has {}.",
          Figures.number(tooLarge),
          wording.vertex.count(largest));
    }
    if (shown + tooLarge < tangles) {
      note.add(
          " Left out for lack of room: the {} smallest.",
          Figures.number(tangles - shown - tooLarge));
    }
    return Markup.of(
        """
            <section id="tangles"><h2>{}</h2><p class="note">{}</p>{}
            <div id="drawings"><div class="figures">{}</div>{}</div></section>
            """,
        Figures.count(tangles, "tangle"),
        note,
        drawn > 0 ? Drawing.legend() : new Markup(),
        figures,
        more);
  }
}
