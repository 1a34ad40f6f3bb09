package dev.arcbreak.js;

import static org.assertj.core.api.Assertions.assertThat;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.ObjectGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.InteractiveReferencePoint;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.junit.jupiter.api.Test;

/** The manual's recipe for ELK in Java. */
class ElkRecipeTest {
  static void layout(ElkNode root) {
    var graph =
        ObjectGraph.builder(
                root.getContainedEdges(), ElkGraphUtil::getSourceNode, ElkGraphUtil::getTargetNode)
            .vertices(root.getChildren())
            .build();
    int place = 0;
    for (ElkNode node : Arcbreak.solver().solve(graph).order()) {
      node.setLocation(place, place++);
    }
    root.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.INTERACTIVE);
    root.setProperty(
        LayeredOptions.INTERACTIVE_REFERENCE_POINT, InteractiveReferencePoint.TOP_LEFT);
    new RecursiveGraphLayoutEngine().layout(root, new BasicProgressMonitor());
  }

  @Test
  void isTheOneInTheManual() throws IOException {
    String page = Files.readString(Path.of("../docs/layout-engines.md"));
    String recipe = page.split("```java")[1].split("```")[0];
    String source = Files.readString(Path.of("src/test/java/dev/arcbreak/js/ElkRecipeTest.java"));
    assertThat(source).containsIgnoringWhitespaces(recipe);
  }

  @Test
  void reversesTheFewestEdges() {
    ElkNode ours = tangled();
    layout(ours);
    ElkNode alone = tangled();
    new RecursiveGraphLayoutEngine().layout(alone, new BasicProgressMonitor());
    var best =
        Arcbreak.solver()
            .solve(
                ours.getContainedEdges(), ElkGraphUtil::getSourceNode, ElkGraphUtil::getTargetNode);
    assertThat(backward(ours)).isEqualTo(best.lowerBound().longValue()).isLessThan(backward(alone));
  }

  private static ElkNode tangled() {
    Random random = new Random(1);
    ElkNode root = ElkGraphUtil.createGraph();
    for (int i = 0; i < 25; i++) {
      ElkGraphUtil.createNode(root).setDimensions(20 + random.nextInt(100), 20);
    }
    List<ElkNode> nodes = root.getChildren();
    for (int i = 0; i < 80; i++) {
      int from = random.nextInt(25);
      ElkGraphUtil.createSimpleEdge(
          nodes.get(from), nodes.get((from + 1 + random.nextInt(24)) % 25));
    }
    return root;
  }

  private static long backward(ElkNode root) {
    return root.getContainedEdges().stream()
        .filter(
            edge ->
                ElkGraphUtil.getSourceNode(edge).getX() >= ElkGraphUtil.getTargetNode(edge).getX())
        .count();
  }
}
