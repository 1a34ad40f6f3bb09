package dev.arcbreak.stream;

/**
 * How far a run has come.
 *
 * @param pass the number of the current pass, from 1
 * @param passes the most that the run expects to make
 * @param arcs those read in this pass so far
 * @param fraction the share of this pass that is done; it is 1 in each pass's last report alone
 */
public record PassProgress(int pass, int passes, long arcs, double fraction) {}
