package example;

import dev.arcbreak.Arcbreak;
import java.util.List;

public final class Example {
  record Step(String from, String to, int cost) {}

  public static void main(String[] args) {
    var steps =
        List.of(
            new Step("plan", "build", 3),
            new Step("build", "ship", 2),
            new Step("ship", "plan", 1));
    for (Step step : Arcbreak.solver().solve(steps, Step::from, Step::to, Step::cost).cut()) {
      System.out.println(step.from() + " " + step.to() + " " + step.cost());
    }
  }
}
