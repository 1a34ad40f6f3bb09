package dev.arcbreak.spark;

import dev.arcbreak.graph.Rng;
import java.io.File;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/** One call of {@link SparkSolver#solve} on the driver, from the check to the recount. */
final class Solve {
  /** Every task may write to every other, so the messages grow with the square of this. */
  static final int MOST_TASKS = 10_000;

  /** Names and positions are ints, and neither fills its range evenly. */
  private static final long MOST_VERTICES = 1_000_000_000;

  /** Goes up whenever checkpoints come to mean something else. */
  private static final int CHECKPOINT_FORMAT = 1;

  private static final String JOB_DESCRIPTION = "spark.job.description";

  private final ArcTable arcs;
  private final Options options;
  private final JavaSparkContext spark;
  private final Cleanup cleanup = new Cleanup();

  Solve(ArcTable arcs, Options options) {
    this.arcs = arcs;
    this.options = options;
    spark = JavaSparkContext.fromSparkContext(arcs.rows().sparkSession().sparkContext());
  }

  SparkSolution run() throws IOException {
    String callersDescription = spark.getLocalProperty(JOB_DESCRIPTION);
    boolean solved = false;
    try {
      SparkSolution solution = solve();
      solved = true;
      return solution;
    } finally {
      spark.setJobDescription(callersDescription);
      if (!solved && !spark.sc().isStopped()) {
        cleanup.close();
      }
    }
  }

  private SparkSolution solve() throws IOException {
    Path folder = checkpointFolder();
    spark.setJobDescription("arcbreak: check");
    Census census = Census.of(arcs, Double.MAX_VALUE);
    int blockCount = blockCount(census);
    Checkpoints checkpoints = new Checkpoints(spark, new Path(folder, nameOfRun(census)));
    if (options.checkpoint == null) {
      cleanup.add(checkpoints::deleteAll);
    }
    spark.setJobDescription("arcbreak: build");
    VertexKeys keys = new VertexKeys(arcs, census, cleanup);
    SearchWeights weights = SearchWeights.suiting(census);
    JavaRDD<Block> blocks =
        cleanup.cache(blocks(keys.keyed(weights.of(arcs.weight())), blockCount, arcs.isWeighted()));
    long[] sums = sum(blocks.map(block -> new long[] {block.vertexCount(), block.lostTwice()}));
    Size whole = new Size(sums[0], census.arcs());
    if (whole.vertices() > MOST_VERTICES) {
      throw new IllegalArgumentException(
          "the graph has " + whole.vertices() + " vertices, and the most is a billion");
    }

    spark.setJobDescription("arcbreak: trim");
    // One window's solver does its own trimming, and far faster.
    boolean oneWindow = blockCount == 1 && options.windows == 1;
    int trimmed = Trimming.run(blocks, whole.vertices(), oneWindow, checkpoints);
    JavaRDD<Block> rest = cleanup.cache(Trimming.remainder(blocks, trimmed, checkpoints));
    Size restSize = sizeOf(rest);
    blocks.unpersist(false);

    Rounds.Standing end =
        new Rounds(rest, restSize, windowLimit(whole), options, checkpoints)
            .run(
                options.rounds,
                (tally, round) ->
                    options.listener.accept(
                        new Round(
                            round,
                            weights.unscale(tally.cost() + sums[1] / 2),
                            tally.windowVertices(),
                            tally.windowArcs())));
    spark.setJobDescription("arcbreak: recount");
    Dataset<Row> order = cleanup.cache(keys.withIds(order(rest, trimmed, end.best(), checkpoints)));
    Recount recount = Recount.of(arcs, order, cleanup);
    return new SparkSolution(order, recount, whole, end.rounds(), cleanup);
  }

  private Path checkpointFolder() {
    if (options.checkpoint != null) {
      return new Path(options.checkpoint);
    } else if (spark.getCheckpointDir().isPresent()) {
      return new Path(spark.getCheckpointDir().get());
    } else if (spark.isLocal()) {
      return new Path(new File(System.getProperty("java.io.tmpdir")).toURI());
    }
    throw new IllegalArgumentException(
        "a cluster needs a folder that all its machines share; call checkpoint(folder)");
  }

  /** The same for two solves exactly if one may go on from the other. */
  private String nameOfRun(Census census) {
    long hash = census.fingerprint();
    int weighted = arcs.isWeighted() ? 1 : 0;
    for (long setting :
        new long[] {
          CHECKPOINT_FORMAT, weighted, options.seed, options.windows, options.arcsPerTask
        }) {
      hash = Rng.derive(hash, setting);
    }
    return "arcbreak-"
        + (options.checkpoint == null ? UUID.randomUUID() : HexFormat.of().toHexDigits(hash));
  }

  private int blockCount(Census census) {
    long count = Options.tasksFor(census.arcs(), options.arcsPerTask);
    if (count > MOST_TASKS) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%,d arcs would take more than %,d tasks a step; allow at least %d arcs per task",
              census.arcs(),
              MOST_TASKS,
              Options.tasksFor(census.arcs(), MOST_TASKS)));
    }
    return (int) count;
  }

  private Size windowLimit(Size whole) {
    return new Size(
        Math.max(1, whole.vertices() / options.windows),
        Math.min(options.arcsPerTask, whole.arcs() / options.windows));
  }

  private static JavaRDD<Block> blocks(Dataset<Row> keyed, int count, boolean weighted) {
    return Shuffles.send(
            keyed.javaRDD().mapPartitions(rows -> new HalfArcs(rows, count)), count, List::iterator)
        .mapPartitionsWithIndex(
            (index, batches) -> {
              BlockBuilder builder = new BlockBuilder(index, count, weighted);
              batches.forEachRemaining(builder::add);
              return List.of(builder.build()).iterator();
            },
            false);
  }

  /** Counts the arcs, and the vertices that have any. */
  private static Size sizeOf(JavaRDD<Block> blocks) {
    long[] sums =
        sum(
            blocks.map(
                block ->
                    new long[] {
                      IntStream.range(0, block.vertexCount())
                          .filter(v -> block.degree(v) > 0)
                          .count(),
                      block.ghost().length
                    }));
    return new Size(sums[0], sums[1] / 2);
  }

  private static long[] sum(JavaRDD<long[]> pairs) {
    return pairs.reduce((one, other) -> new long[] {one[0] + other[0], one[1] + other[1]});
  }

  /** Every vertex's {@code key} and {@code position}, from a step of trimming and a round. */
  private Dataset<Row> order(JavaRDD<Block> blocks, int trimmed, int round, Checkpoints saved) {
    JavaRDD<Row> rows =
        blocks.flatMap(
            block -> {
              int[] levels = saved.load(Trimming.KIND, trimmed, block);
              int[] positions =
                  round == 0 ? new int[levels.length] : saved.load(Rounds.KIND, round, block);
              return IntStream.range(0, levels.length)
                  .mapToObj(
                      v ->
                          RowFactory.create(block.keys()[v], Trim.sortKey(levels[v], positions[v])))
                  .iterator();
            });
    StructType schema = StructType.fromDDL("key long not null, place long not null");
    Dataset<Row> unsorted = arcs.rows().sparkSession().createDataFrame(rows, schema);
    return VertexKeys.numbered(unsorted.orderBy("place", "key"), "position");
  }
}
