package dev.arcbreak.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.api.java.function.Function2;
import scala.Tuple2;

/** Messages between partitions, as Spark shuffles. */
final class Shuffles {
  /** Stands for the sender in the message that carries a block's own values to the next stage. */
  private static final int OWN = -1;

  private Shuffles() {}

  /** Delivers each message to the partition whose number it is paired with, in no fixed order. */
  static <T, M> JavaRDD<M> send(
      JavaRDD<T> senders, int partitions, FlatMapFunction<T, Tuple2<Integer, M>> messages) {
    return senders
        .flatMapToPair(messages::call)
        .partitionBy(new HashPartitioner(partitions))
        .values();
  }

  /** Gives each block what its partition of the other RDD holds. */
  static <M, R> JavaRDD<R> receive(
      JavaRDD<Block> blocks, JavaRDD<M> messages, Function2<Block, List<M>, R> reader) {
    return blocks.zipPartitions(
        messages,
        (Iterator<Block> block, Iterator<M> inbox) ->
            List.of(reader.call(listOf(block).get(0), listOf(inbox))).iterator());
  }

  /** Shows each block the values of its ghosts. Nothing before this shuffle is computed twice. */
  static JavaRDD<View> exchange(JavaRDD<Block> blocks, JavaRDD<Part> parts) {
    JavaRDD<int[]> messages = send(parts, blocks.getNumPartitions(), Shuffles::messagesOf);
    return receive(blocks, messages, Shuffles::viewOf);
  }

  /** Deletes the shuffle files behind an RDD, back to the cached blocks. */
  static void discard(JavaRDD<?> done) {
    // Left alone they would pile up until the driver next collects its garbage.
    done.rdd().cleanShuffleDependencies(false);
  }

  /** Reading to the end also lets go of Spark's lock on a cached partition. */
  static <T> List<T> listOf(Iterator<T> items) {
    List<T> list = new ArrayList<>();
    items.forEachRemaining(list::add);
    return list;
  }

  private static Iterator<Tuple2<Integer, int[]>> messagesOf(Part part) {
    Block block = part.block();
    int[] own = part.own();
    List<Tuple2<Integer, int[]>> messages = new ArrayList<>();
    for (int receiver = 0; receiver < block.blockCount(); receiver++) {
      int[] route = block.routes()[receiver];
      if (route.length > 0) {
        int[] message = new int[route.length + 1];
        for (int i = 0; i < route.length; i++) {
          message[i] = own[route[i]];
        }
        message[route.length] = block.index();
        messages.add(new Tuple2<>(receiver, message));
      }
    }
    int[] kept = Arrays.copyOf(own, own.length + 1);
    kept[own.length] = OWN;
    messages.add(new Tuple2<>(block.index(), kept));
    return messages.iterator();
  }

  private static View viewOf(Block block, List<int[]> messages) {
    messages.sort(Comparator.comparingInt(message -> message[message.length - 1]));
    int[] ghosts = new int[block.ghostNames().length];
    int filled = 0;
    for (int[] message : messages.subList(1, messages.size())) {
      System.arraycopy(message, 0, ghosts, filled, message.length - 1);
      filled += message.length - 1;
    }
    int[] own = messages.get(0);
    if (filled != ghosts.length) {
      throw Census.changedInput();
    }
    return new View(block, Arrays.copyOf(own, own.length - 1), ghosts);
  }
}
