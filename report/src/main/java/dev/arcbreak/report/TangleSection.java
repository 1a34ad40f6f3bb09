package dev.arcbreak.report;

import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.StrongComponents;
import dev.arcbreak.report.html.Markup;
import dev.arcbreak.report.html.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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

  /** Past these, layers side by side turn into a thicket, and one node a layer reads better. */
  private static final double SPARSE_LINKS_PER_NODE = 2.5;

  /** Past these, that is a thicket too. */
  private static final int MOST_DENSE_LINKS = 45;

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
    int[] componentAt = Arrays.stream(answer.order()).map(v -> components.of()[v]).toArray();
    Adjacency members =
        Adjacency.outOf(new Arcs(components.count(), componentAt, answer.order(), null));
    int[] cutIn = new int[components.count()];
    for (int arc : answer.cut()) {
      int component = components.of()[answer.graph().from(arc)];
      cutIn[component] += component == components.of()[answer.graph().to(arc)] ? 1 : 0;
    }
    List<Integer> tangled =
        IntStream.range(0, cutIn.length)
            .filter(component -> cutIn[component] > 0)
            .boxed()
            .sorted(Comparator.comparingInt(component -> -members.degree(component)))
            .toList();
    tangles = tangled.size();
    for (int component : tangled) {
      int size = members.degree(component);
      largest = Math.max(largest, size);
      if (size > MOST_MATRIX_NODES) {
        tooLarge++;
      } else if (shown < MOST_FIGURES && figures.length() + folded.length() < MOST_CHARACTERS) {
        int first = members.start()[component];
        int[] vertices = Arrays.copyOfRange(members.neighbour(), first, first + size);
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

  private static @Nullable Canvas drawing(Tangle tangle) {
    int links = tangle.links().size();
    if (tangle.nodes().size() > MOST_DRAWN_NODES) {
      return null;
    }
    if (links <= SPARSE_LINKS_PER_NODE * tangle.nodes().size()) {
      Canvas layered = LayeredDrawing.of(tangle);
      if (layered.width() <= WIDEST) {
        return layered;
      }
    }
    return links <= MOST_DENSE_LINKS ? LadderDrawing.of(tangle) : null;
  }

  private Markup figure(Tangle tangle, int cutArcs) {
    Wording wording = answer.wording();
    String caption =
        wording.vertex.count(tangle.nodes().size()) + ", " + wording.arc.count(cutArcs) + " cut";
    Markup content = new Markup().add("<figcaption>{}", caption);
    if (tangle.prefix().length() > answer.prefix().length()) {
      String own = tangle.prefix().substring(answer.prefix().length());
      content.add("; here names begin with <code>{}</code>", own);
    }
    content.add("</figcaption>\n");
    Canvas canvas = drawing(tangle);
    if (canvas != null) {
      drawn++;
      content.add(
          "<div class=\"pan\" tabindex=\"-1\">{}</div>", canvas.toSvg("A tangle of " + caption));
    }
    boolean wide = canvas != null && canvas.width() > WIDEST_ON_A_PHONE;
    if (canvas == null || wide) {
      matrices.add(tangle);
      content.add("{}", TangleMatrix.of(tangle, wording));
    }
    String kind = canvas == null ? " dense" : wide ? " wide" : "";
    return new Markup().add("<figure class=\"tangle{}\">{}</figure>\n", kind, content);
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
          Text.number(tooLarge),
          wording.vertex.count(largest));
    }
    if (shown + tooLarge < tangles) {
      note.add(
          " Left out for lack of room: the {} smallest.", Text.number(tangles - shown - tooLarge));
    }
    return new Markup()
        .add(
            """
            <section id="tangles"><h2>{}</h2><p class="note">{}</p>{}
            <div id="drawings"><div class="figures">{}</div>{}</div></section>
            """,
            new Wording.Noun("tangle", "tangles").count(tangles),
            note,
            drawn > 0 ? Canvas.legend() : new Markup(),
            figures,
            more);
  }
}
