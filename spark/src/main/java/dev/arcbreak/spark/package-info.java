/**
 * Feedback arc sets of graphs that are held in Spark DataFrames. Start at {@link
 * dev.arcbreak.spark.SparkSolver}.
 */
@NullMarked
package dev.arcbreak.spark;

import org.jspecify.annotations.NullMarked;
