package dev.arcbreak.stream;

import java.util.List;
import java.util.Map;

/** What a run used and what it promises. Only this library implements it; it may gain methods. */
public interface RunReport {
  /** Returns the algorithm's name on the command line. */
  String algorithm();

  /** Returns the seed of every random choice. */
  long seed();

  /** Returns how often the arcs were read. */
  int passes();

  /** Returns the most 64-bit words of state held at once, a table's spare room included. */
  long peakWords();

  /** Returns the number of arcs in the stream, self-loops aside. */
  long arcs();

  /** Returns the number of self-loops, all of which were skipped. */
  long selfLoops();

  /** Returns, in words, what is proved of the answer for this input and these parameters. */
  String guarantee();

  /** Returns the parameters used and what the run measured on its way, by name. */
  Map<String, Number> details();

  /** Returns reasons to doubt the answer, if there are any. */
  List<String> warnings();
}
