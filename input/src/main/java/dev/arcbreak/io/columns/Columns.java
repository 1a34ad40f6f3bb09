package dev.arcbreak.io.columns;

import java.io.Serializable;

/**
 * Which columns of a table hold an arc's tail, head and weight, counted from 0.
 *
 * @param weight -1 if there is none
 */
public record Columns(int from, int to, int weight) implements Serializable {}
