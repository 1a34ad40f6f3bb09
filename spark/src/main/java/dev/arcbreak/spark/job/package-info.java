/** The job for {@code spark-submit}. Its arguments are its interface; its classes are not. */
@NullMarked
package dev.arcbreak.spark.job;

import org.jspecify.annotations.NullMarked;
