package dev.arcbreak.io;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.dot.DotCodec;
import dev.arcbreak.io.gexf.GexfCodec;
import dev.arcbreak.io.gml.GmlCodec;
import dev.arcbreak.io.graphml.GraphMlCodec;
import dev.arcbreak.io.json.JsonCodec;
import dev.arcbreak.io.json.JsonMatrixCodec;
import dev.arcbreak.io.lists.ArrowCodec;
import dev.arcbreak.io.lists.DimacsCodec;
import dev.arcbreak.io.lists.EdgeListCodec;
import dev.arcbreak.io.matrix.MatrixCodec;
import dev.arcbreak.io.matrix.MatrixMarketCodec;
import dev.arcbreak.io.matrix.TableMatrixCodec;
import dev.arcbreak.io.mermaid.MermaidCodec;
import dev.arcbreak.io.pajek.PajekCodec;
import dev.arcbreak.io.table.TableCodec;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The file formats, each with its name on the command line and its extensions. */
public enum Format {
  EDGES("edges", "edges edgelist el txt ncol"),
  /** Arcs as people type them, such as {@code New York -> Hull}. */
  ARROWS("arrows", "arrows"),
  DIMACS("dimacs", "d gr"),
  CSV("csv", "csv"),
  TSV("tsv", "tsv tab"),
  MATRIX("matrix", "lolib lop"),
  CSV_MATRIX("csv-matrix", "csv-matrix"),
  DOT("dot", "dot gv"),
  GRAPHML("graphml", "graphml xml"),
  GML("gml", "gml"),
  PAJEK("pajek", "net paj"),
  MATRIX_MARKET("mtx", "mtx mm"),
  JSON("json", "json cyjs"),
  /** Read only. */
  BVGRAPH("bvgraph", "graph"),
  GEXF("gexf", "gexf"),
  /** A flowchart or state diagram, alone or fenced in Markdown. */
  MERMAID("mermaid", "mmd"),
  /** A square matrix as a JSON list of rows. */
  JSON_MATRIX("json-matrix", "json-matrix");

  private final String id;
  private final String extensions;

  Format(String id, String extensions) {
    this.id = id;
    this.extensions = extensions;
  }

  /** Returns the name that options and results use, such as {@code edges}. */
  public String id() {
    return id;
  }

  /** Finds a format by its id or one of its extensions, in any letter case. */
  public static Optional<Format> named(String name) {
    String word = name.toLowerCase(Locale.ROOT);
    for (Format format : values()) {
      if (format.id.equals(word) || Arrays.asList(format.extensions.split(" ")).contains(word)) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  Codec codec() {
    return switch (this) {
      case EDGES -> new EdgeListCodec();
      case ARROWS -> new ArrowCodec();
      case DIMACS -> new DimacsCodec();
      case CSV -> new TableCodec(',');
      case TSV -> new TableCodec('\t');
      case MATRIX -> new MatrixCodec();
      case CSV_MATRIX -> new TableMatrixCodec();
      case DOT -> new DotCodec();
      case GRAPHML -> new GraphMlCodec();
      case GML -> new GmlCodec();
      case PAJEK -> new PajekCodec();
      case MATRIX_MARKET -> new MatrixMarketCodec();
      case JSON -> new JsonCodec();
      case JSON_MATRIX -> new JsonMatrixCodec();
      case GEXF -> new GexfCodec();
      case MERMAID -> new MermaidCodec();
      case BVGRAPH -> throw new IllegalStateException("a BVGraph is not text");
    };
  }
}
