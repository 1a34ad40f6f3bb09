package dev.arcbreak.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.UUID;
import java.util.zip.CRC32;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;

/**
 * A folder of steps, such as {@code round-7}. Tasks write a file of values for each block, and then
 * the driver writes the step's facts, which mark it as complete. The next step reads those files,
 * so no lineage reaches further back. Spark's own checkpoints would not do: a later application
 * cannot read them.
 */
final class Checkpoints implements Serializable {
  private static final long serialVersionUID = 1;
  private static final String FACTS = "facts";

  private final Broadcast<SerializableConfiguration> configuration;
  private final String folder;

  Checkpoints(JavaSparkContext spark, Path folder) throws IOException {
    configuration = spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration()));
    FileSystem files = folder.getFileSystem(spark.hadoopConfiguration());
    this.folder = files.makeQualified(folder).toString();
    if (!files.mkdirs(folder)) {
      throw new IOException("cannot create the checkpoint folder " + folder);
    }
  }

  void save(String kind, int step, Part part) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * (1 + part.own().length));
    bytes.asIntBuffer().put(part.block().vertexCount()).put(part.own());
    write(fileOf(kind, step, part.block()), bytes.array());
  }

  int[] load(String kind, int step, Block block) throws IOException {
    ByteBuffer bytes = read(fileOf(kind, step, block));
    if (bytes.getInt() != block.vertexCount()) {
      throw Census.changedInput();
    }
    int[] values = new int[bytes.remaining() / Integer.BYTES];
    bytes.asIntBuffer().get(values);
    return values;
  }

  JavaRDD<Part> load(String kind, int step, JavaRDD<Block> blocks) {
    return blocks.map(block -> new Part(block, load(kind, step, block)));
  }

  /** Marks a step as complete, once every block is saved. */
  void commit(String kind, int step, int blockCount, long... facts) throws IOException {
    Path stepFolder = folderOf(kind, step);
    if (!files().exists(stepFolder)
        || files().listStatus(stepFolder, file -> file.getName().startsWith("block-")).length
            < blockCount) {
      throw new IOException(
          "the driver cannot see what the executors wrote to "
              + folder
              + "; choose a checkpoint folder that all machines share");
    }
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * facts.length);
    bytes.asLongBuffer().put(facts);
    write(new Path(stepFolder, FACTS), bytes.array());
  }

  long[] facts(String kind, int step) throws IOException {
    ByteBuffer bytes = read(new Path(folderOf(kind, step), FACTS));
    long[] facts = new long[bytes.remaining() / Long.BYTES];
    bytes.asLongBuffer().get(facts);
    return facts;
  }

  /**
   * Returns the last complete step of a kind, or 0, and deletes the later ones, which may be torn.
   */
  int resume(String kind) throws IOException {
    int[] steps = steps(kind);
    for (int i = steps.length - 1; i >= 0; i--) {
      if (files().exists(new Path(folderOf(kind, steps[i]), FACTS))) {
        return steps[i];
      }
      files().delete(folderOf(kind, steps[i]), true);
    }
    return 0;
  }

  /** Deletes the other steps of a kind. */
  void keepOnly(String kind, int one, int other) throws IOException {
    for (int step : steps(kind)) {
      if (step != one && step != other) {
        files().delete(folderOf(kind, step), true);
      }
    }
  }

  void deleteAll() throws IOException {
    files().delete(new Path(folder), true);
  }

  private int[] steps(String kind) throws IOException {
    return Arrays.stream(files().listStatus(new Path(folder)))
        .map(file -> file.getPath().getName())
        .filter(name -> name.matches(kind + "-\\d{1,9}"))
        .mapToInt(name -> Integer.parseInt(name.substring(kind.length() + 1)))
        .sorted()
        .toArray();
  }

  private Path folderOf(String kind, int step) {
    return new Path(folder, kind + "-" + step);
  }

  private Path fileOf(String kind, int step, Block block) {
    return new Path(folderOf(kind, step), "block-" + block.index());
  }

  /** Without Hadoop's checksum files, which cannot be renamed in one step with their data. */
  private FileSystem files() throws IOException {
    FileSystem files = new Path(folder).getFileSystem(configuration.value().value());
    return files instanceof ChecksumFileSystem checked ? checked.getRawFileSystem() : files;
  }

  /** Every attempt at a task writes the same bytes, so the first to finish is never replaced. */
  private void write(Path file, byte[] content) throws IOException {
    FileSystem files = files();
    Path draft = new Path(file.getParent(), "draft-" + UUID.randomUUID());
    try (OutputStream out = files.create(draft)) {
      out.write(content);
      out.write(ByteBuffer.allocate(Long.BYTES).putLong(checksum(content, content.length)).array());
    }
    if (files.exists(file) || !files.rename(draft, file)) {
      files.delete(draft, false);
      if (!files.exists(file)) {
        throw new IOException("cannot write the checkpoint " + file);
      }
    }
  }

  private ByteBuffer read(Path file) throws IOException {
    byte[] bytes;
    try (InputStream in = files().open(file)) {
      bytes = in.readAllBytes();
    }
    int length = bytes.length - Long.BYTES;
    if (length < 0 || ByteBuffer.wrap(bytes).getLong(length) != checksum(bytes, length)) {
      throw new IOException(file + " is damaged; delete " + folder + " to start again");
    }
    return ByteBuffer.wrap(bytes, 0, length);
  }

  private static long checksum(byte[] bytes, int length) {
    CRC32 sum = new CRC32();
    sum.update(bytes, 0, length);
    return sum.getValue();
  }
}
