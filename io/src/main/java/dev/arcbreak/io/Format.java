package dev.arcbreak.io;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.detect.Kind;
import dev.arcbreak.io.dot.DotCodec;
import dev.arcbreak.io.gexf.GexfCodec;
import dev.arcbreak.io.gml.GmlCodec;
import dev.arcbreak.io.graphml.GraphMlCodec;
import dev.arcbreak.io.json.JsonCodec;
import dev.arcbreak.io.json.JsonMatrixCodec;
import dev.arcbreak.io.json.JsonRecordsCodec;
import dev.arcbreak.io.lists.AdjacencyCodec;
import dev.arcbreak.io.lists.ArrowCodec;
import dev.arcbreak.io.lists.DimacsCodec;
import dev.arcbreak.io.lists.EdgeListCodec;
import dev.arcbreak.io.lists.MetisCodec;
import dev.arcbreak.io.matrix.MatrixCodec;
import dev.arcbreak.io.matrix.MatrixMarketCodec;
import dev.arcbreak.io.matrix.TableMatrixCodec;
import dev.arcbreak.io.mermaid.MermaidCodec;
import dev.arcbreak.io.pajek.PajekCodec;
import dev.arcbreak.io.table.ReadOnlyTableCodec;
import dev.arcbreak.io.table.TableCodec;
import java.util.Optional;

/** The file formats, each with its name on the command line and its extensions. */
public enum Format {
  EDGES(Kind.EDGES),
  /** Arcs as people type them, such as {@code New York -> Hull}. */
  ARROWS(Kind.ARROWS),
  DIMACS(Kind.DIMACS),
  CSV(Kind.CSV),
  TSV(Kind.TSV),
  MATRIX(Kind.MATRIX),
  CSV_MATRIX(Kind.CSV_MATRIX),
  DOT(Kind.DOT),
  GRAPHML(Kind.GRAPHML),
  GML(Kind.GML),
  PAJEK(Kind.PAJEK),
  MATRIX_MARKET(Kind.MATRIX_MARKET),
  JSON(Kind.JSON),
  /** Read only. */
  BVGRAPH(Kind.BVGRAPH),
  GEXF(Kind.GEXF),
  /** A flowchart or state diagram, alone or fenced in Markdown. */
  MERMAID(Kind.MERMAID),
  /** A square matrix as a JSON list of rows. */
  JSON_MATRIX(Kind.JSON_MATRIX),
  /** A vertex and its heads in each record, such as {@code a: b c}. */
  ADJACENCY(Kind.ADJACENCY),
  /** METIS's lists of heads, as the PACE challenge uses them for directed graphs. */
  METIS(Kind.METIS),
  /** A table as a database's client prints it. Read only. */
  PRINTED(Kind.PRINTED),
  /** A sheet of an Excel workbook. Read only. */
  XLSX(Kind.XLSX),
  /** JSON Lines, a list of objects, or parallel lists. */
  JSON_RECORDS(Kind.JSON_RECORDS);

  private final Kind kind;

  Format(Kind kind) {
    this.kind = kind;
  }

  static Format of(Kind kind) {
    return valueOf(kind.name());
  }

  /** Returns the name that options and results use, such as {@code edges}. */
  public String id() {
    return kind.id();
  }

  /** Finds a format by its id or one of its extensions, in any letter case. */
  public static Optional<Format> named(String name) {
    Kind kind = Kind.named(name);
    return kind == null ? Optional.empty() : Optional.of(of(kind));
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
      case ADJACENCY -> new AdjacencyCodec();
      case METIS -> new MetisCodec();
      case PRINTED -> ReadOnlyTableCodec.ofPrints();
      case XLSX -> ReadOnlyTableCodec.ofSheets();
      case JSON_RECORDS -> new JsonRecordsCodec();
      case BVGRAPH -> throw new IllegalStateException("a BVGraph is not text");
    };
  }
}
