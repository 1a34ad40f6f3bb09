package dev.arcbreak.report;

import dev.arcbreak.graph.Adjacency;
import dev.arcbreak.graph.Arcs;
import dev.arcbreak.graph.StrongComponents;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Draws the strong components that are small enough to read, and counts the others. */
final class TangleSection {
  private static final int MOST_NODES = 64;
  private static final int MOST_LINKS = 600;
  private static final int MOST_CUT_LINKS = 130;
  private static final int MOST_DRAWINGS = 200;
  private static final int MOST_CHARACTERS = 300_000;

  /** Past these, layers side by side turn into a thicket, and one node a layer reads better. */
  private static final double SPARSE_LINKS_PER_NODE = 2.5;

  private static final int WIDEST = 800;

  /** Once this many nodes are on show, further drawings are folded away. */
  private static final int NODES_UNFOLDED = 40;

  private TangleSection() {}

  static Markup of(Answer answer) {
    if (answer.cut().length == 0) {
      return new Markup();
    }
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
    Markup figures = new Markup();
    Markup folded = new Markup();
    int unfolded = 0;
    int nodesUnfolded = 0;
    int drawn = 0;
    int tooLarge = 0;
    for (int component : tangled) {
      if (members.degree(component) > MOST_NODES) {
        tooLarge++;
      } else if (drawn < MOST_DRAWINGS && figures.length() + folded.length() < MOST_CHARACTERS) {
        int first = members.start()[component];
        int[] vertices =
            Arrays.copyOfRange(members.neighbour(), first, first + members.degree(component));
        Tangle tangle = Tangle.of(answer, vertices);
        if (!isReadable(tangle)) {
          tooLarge++;
          continue;
        }
        boolean onShow = nodesUnfolded < NODES_UNFOLDED;
        (onShow ? figures : folded).add("{}", figure(tangle, cutIn[component], answer));
        nodesUnfolded += vertices.length;
        unfolded += onShow ? 1 : 0;
        drawn++;
      }
    }
    Markup more = new Markup();
    if (drawn > unfolded) {
      more.add(
          "<details><summary>Show {} more</summary><div class=\"figures\">{}</div></details>",
          drawn - unfolded,
          folded);
    }
    Wording wording = answer.wording();
    Markup note = new Markup();
    note.add("In a tangle, every {} can reach every other.", wording.vertex.singular());
    if (tooLarge > 0) {
      note.add(
          " Left out: {} too large or dense to read; the largest has {}.",
          Text.number(tooLarge),
          wording.vertex.count(members.degree(tangled.get(0))));
    }
    if (drawn + tooLarge < tangled.size()) {
      int rest = tangled.size() - drawn - tooLarge;
      note.add(" Left out for lack of room: the {} smallest.", Text.number(rest));
    }
    return new Markup()
        .add(
            """
            <section id="tangles"><h2>{}</h2><p class="note">{}</p>{}
            <div id="drawings"><div class="figures">{}</div>{}</div></section>
            """,
            new Wording.Noun("tangle", "tangles").count(tangled.size()),
            note,
            drawn > 0 ? Canvas.legend() : new Markup(),
            figures,
            more);
  }

  private static boolean isReadable(Tangle tangle) {
    return tangle.links().size() <= MOST_LINKS
        && tangle.links().stream().filter(Tangle.Link::isCut).count() <= MOST_CUT_LINKS;
  }

  private static Markup figure(Tangle tangle, int cutArcs, Answer answer) {
    Wording wording = answer.wording();
    Canvas canvas = null;
    if (tangle.links().size() <= SPARSE_LINKS_PER_NODE * tangle.nodes().size()) {
      canvas = LayeredDrawing.of(tangle);
    }
    if (canvas == null || canvas.width() > WIDEST) {
      canvas = LadderDrawing.of(tangle);
    }
    String caption =
        wording.vertex.count(tangle.nodes().size()) + ", " + wording.arc.count(cutArcs) + " cut";
    Markup prefix = new Markup();
    if (tangle.prefix().length() > answer.prefix().length()) {
      String own = tangle.prefix().substring(answer.prefix().length());
      prefix.add("; here names begin with <code>{}</code>", own);
    }
    return new Markup()
        .add(
            """
            <figure class="tangle"><figcaption>{}{}</figcaption>
            <div class="pan" tabindex="0" role="group" aria-label="{}">{}</div></figure>
            """,
            caption,
            prefix,
            caption,
            canvas.toSvg("A tangle of " + caption));
  }
}
