package dev.arcbreak.result;

import static dev.arcbreak.text.Figures.count;
import static dev.arcbreak.text.Figures.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Says of a valid result what is proved, and what is only claimed. */
record Wording(Claims claims, Map<String, String> options, int items) {
  List<String> lines(Verdict verdict) {
    List<String> lines = new ArrayList<>();
    lines.add("valid: " + answer());
    lines.add("options: " + String.join(", ", problem()));
    lines.add("bound: " + bound(verdict));
    if (!claims.optima.isEmpty()) {
      lines.add(
          "optima: "
              + count(claims.optima.size(), "distinct cut", "distinct cuts")
              + " of that weight, each leaving no cycle; whether there are more is not checked");
    }
    return lines;
  }

  private String answer() {
    String taken =
        claims.removesVertices
            ? "removing "
                + number(claims.removed.size())
                + " of "
                + count(items, "vertex", "vertices")
            : "cutting " + number(claims.cut.size()) + " of " + count(items, "arc", "arcs");
    String needed = claims.minimal ? ", and each of them is needed" : "";
    return taken + ", of weight " + number(claims.weight) + ", leaves no cycle" + needed;
  }

  private List<String> problem() {
    boolean unweighted =
        claims.removesVertices
            ? claims.vertexWeights.isEmpty()
            : Boolean.parseBoolean(options.get("unweighted"));
    String weights =
        claims.removesVertices ? "the result's weights of vertices" : "the file's weights";
    List<String> parts = new ArrayList<>();
    parts.add("format " + options.getOrDefault("format", "as detected"));
    parts.add(unweighted ? "unweighted" : weights);
    options.forEach(
        (name, value) -> {
          if (!name.matches("format|detected|unweighted|labels")) {
            parts.add(name + " " + value);
          }
        });
    claims.ignoreRules().conditions().forEach(rule -> parts.add("ignore if " + rule));
    claims.keepIf.forEach(rule -> parts.add("keep if " + rule));
    claims.keepUnless.forEach(rule -> parts.add("keep unless " + rule));
    if (!claims.before.isEmpty()) {
      parts.add(count(claims.before.size(), "precedence", "precedences"));
    }
    parts.add(
        claims.removesVertices
            ? count(claims.keptVertices.size(), "vertex kept", "vertices kept")
            : count(claims.kept.length, "kept arc", "kept arcs"));
    return parts;
  }

  private String bound(Verdict verdict) {
    String proven = number(verdict.provenBound());
    String answer = claims.removesVertices ? "answer" : "cut";
    boolean certified = claims.denominator != null;
    if (verdict.provesBound()) {
      return (certified ? "the certificate proves that " : "")
          + ("no " + answer + " weighs less than " + proven)
          + (verdict.provesOptimal() ? ", so this " + answer + " is optimal" : "");
    }
    String claimed = "the claimed " + number(claims.lowerBound);
    String optimal = claims.optimal ? ", and with it the claim to be optimal," : "";
    return certified
        ? "the certificate proves %s of %s; the rest%s rests on the solver's other proofs and is not checked"
            .formatted(proven, claimed, optimal)
        : "there is no certificate, so %s%s is not checked; solve with --certificate"
            .formatted(claimed, optimal);
  }
}
