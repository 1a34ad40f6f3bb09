package dev.arcbreak.stream;

import java.util.List;
import java.util.Map;

/**
 * What a run used and what it promises.
 *
 * @param algorithm its name on the command line
 * @param peakWords the most 64-bit words of state held at once, a table's spare room included
 * @param arcs those in the stream, self-loops aside
 * @param guarantee in words, what is proved of the answer for this input and these parameters
 * @param details the parameters used and what the run measured on its way, by name
 * @param warnings reasons to doubt the answer
 */
public record RunReport(
    String algorithm,
    long seed,
    int passes,
    long peakWords,
    long arcs,
    long selfLoops,
    String guarantee,
    Map<String, Number> details,
    List<String> warnings) {}
