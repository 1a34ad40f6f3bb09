package dev.arcbreak.io;

import dev.arcbreak.io.codec.Codec;
import dev.arcbreak.io.detect.Detector;
import dev.arcbreak.io.detect.Formats;
import dev.arcbreak.io.dot.DotCodec;
import dev.arcbreak.io.gml.GmlCodec;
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
import dev.arcbreak.io.table.TableCodec;
import dev.arcbreak.io.text.Text;
import dev.arcbreak.io.xml.XmlCodec;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The file formats, each with its name on the command line and its extensions. */
public enum Format {
  EDGES,
  /** Arcs as people type them, such as {@code New York -> Hull}. */
  ARROWS,
  DIMACS,
  CSV,
  TSV,
  MATRIX,
  CSV_MATRIX,
  DOT,
  GRAPHML,
  GML,
  PAJEK,
  MATRIX_MARKET,
  JSON,
  /** Read only. */
  BVGRAPH,
  GEXF,
  /** A flowchart or state diagram, alone or fenced in Markdown. */
  MERMAID,
  /** A square matrix as a JSON list of rows. */
  JSON_MATRIX,
  /** A vertex and its heads in each record, such as {@code a: b c}. */
  ADJACENCY,
  /** METIS's lists of heads, as the PACE challenge uses them for directed graphs. */
  METIS,
  /** A table as a database's client prints it. Read only. */
  PRINTED,
  /** A sheet of an Excel workbook. Read only. */
  XLSX,
  /** JSON Lines, a list of objects, or parallel lists. */
  JSON_RECORDS;

  /** Spares most other files the loading of Mermaid's scanner: no diagram begins as they do. */
  private static final Pattern NO_DIAGRAM = Pattern.compile("(?!C4)(digraph|\\p{L}*+[,{\\d])");

  /** Returns the name that options and results use, such as {@code edges}. */
  public String id() {
    return this == MATRIX_MARKET ? "mtx" : name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Finds a format by its id or one of its extensions, in any letter case. */
  public static Optional<Format> named(String name) {
    String id = Formats.named(name);
    return Stream.of(values()).filter(format -> format.id().equals(id)).findFirst();
  }

  /** Returns the format that is given, or else the one that the text shows. */
  static Format of(Text text, ReadOptions options) throws IOException {
    Format given = options.format();
    String head = text.head();
    boolean other = NO_DIAGRAM.matcher(head).lookingAt() && !head.contains("ermaid");
    if (given == null && !other && MermaidCodec.recognises(head)) {
      return MERMAID;
    }
    String id = given != null ? given.id() : Detector.formatOf(text, options.reading());
    return named(id.equals("json") ? JsonCodec.formatOf(text, given == null) : id).orElseThrow();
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
      case GRAPHML, GEXF -> new XmlCodec(this == GEXF);
      case GML -> new GmlCodec();
      case PAJEK -> new PajekCodec();
      case MATRIX_MARKET -> new MatrixMarketCodec();
      case JSON -> new JsonCodec();
      case JSON_MATRIX -> new JsonMatrixCodec();
      case MERMAID -> new MermaidCodec();
      case ADJACENCY -> new AdjacencyCodec();
      case METIS -> new MetisCodec();
      case PRINTED -> new TableCodec(TableCodec.PRINT);
      case XLSX -> new TableCodec(TableCodec.SHEET);
      case JSON_RECORDS -> new JsonRecordsCodec();
      case BVGRAPH -> throw new IllegalStateException("a BVGraph is not text");
    };
  }
}
