package dev.arcbreak.spark.job;

/** What the job reads and writes. */
enum FileFormat {
  PARQUET,
  CSV
}
