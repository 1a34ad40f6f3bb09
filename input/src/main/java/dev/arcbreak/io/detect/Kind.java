package dev.arcbreak.io.detect;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The kinds of file that can be read, each with its name and extensions. */
public enum Kind {
  EDGES("edges", "edges edgelist el txt ncol"),
  ARROWS("arrows", "arrows"),
  ADJACENCY("adjacency", "adjlist"),
  METIS("metis", "metis"),
  DIMACS("dimacs", "d gr"),
  CSV("csv", "csv"),
  TSV("tsv", "tsv tab"),
  PRINTED("printed", "printed"),
  XLSX("xlsx", "xlsx xlsm"),
  JSON_RECORDS("json-records", "jsonl ndjson"),
  MATRIX("matrix", "lolib lop"),
  CSV_MATRIX("csv-matrix", "csv-matrix"),
  DOT("dot", "dot gv"),
  GRAPHML("graphml", "graphml xml"),
  GML("gml", "gml"),
  PAJEK("pajek", "net paj"),
  MATRIX_MARKET("mtx", "mtx mm"),
  GEXF("gexf", "gexf"),
  MERMAID("mermaid", "mmd"),
  JSON("json", "json cyjs"),
  JSON_MATRIX("json-matrix", "json-matrix"),
  BVGRAPH("bvgraph", "graph");

  private final String id;
  private final String extensions;

  Kind(String id, String extensions) {
    this.id = id;
    this.extensions = extensions;
  }

  public String id() {
    return id;
  }

  /** Finds a kind by its id or one of its extensions, in any letter case. */
  public static @Nullable Kind named(String name) {
    String word = name.toLowerCase(Locale.ROOT);
    for (Kind kind : values()) {
      if (kind.id.equals(word) || List.of(kind.extensions.split(" ", -1)).contains(word)) {
        return kind;
      }
    }
    return null;
  }

  /** Tells whether files of this kind have a grammar, which no look at their rows can overrule. */
  boolean hasGrammar() {
    return switch (this) {
      case EDGES,
          ARROWS,
          ADJACENCY,
          METIS,
          DIMACS,
          CSV,
          TSV,
          PRINTED,
          XLSX,
          MATRIX,
          MERMAID,
          BVGRAPH ->
          false;
      default -> true;
    };
  }
}
