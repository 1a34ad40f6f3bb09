import org.jspecify.annotations.NullMarked;

/**
 * The way from a file's bytes to its records and their layout, which every reader of arcbreak
 * takes. Only {@link dev.arcbreak.io.source} is API.
 */
@NullMarked
@SuppressWarnings("module") // The modules that use this one are built after it.
module dev.arcbreak.input {
  requires dev.arcbreak;
  requires de.siegmar.fastcsv;
  requires org.apache.commons.compress;
  requires org.apache.commons.io;
  requires static transitive org.jspecify;

  // Each of these is needed only for files of its kind. dev.arcbreak.io requires them all.
  requires static com.fasterxml.jackson.core;
  requires static org.dhatim.fastexcel.reader;

  exports dev.arcbreak.io.source;
  exports dev.arcbreak.io.columns to
      dev.arcbreak.io,
      dev.arcbreak.rank,
      dev.arcbreak.stream;
  exports dev.arcbreak.io.compression to
      dev.arcbreak.io,
      dev.arcbreak.stream;
  exports dev.arcbreak.io.detect to
      dev.arcbreak.io,
      dev.arcbreak.rank,
      dev.arcbreak.stream;
  exports dev.arcbreak.io.records to
      dev.arcbreak.io,
      dev.arcbreak.rank;
  exports dev.arcbreak.io.text to
      dev.arcbreak.cli,
      dev.arcbreak.io,
      dev.arcbreak.rank,
      dev.arcbreak.result,
      dev.arcbreak.stream;
}
