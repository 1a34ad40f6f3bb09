import org.jspecify.annotations.NullMarked;

/** Graph files. Start at {@link dev.arcbreak.io.GraphFiles}. */
@NullMarked
// WebGraph has no descriptor, and rank is built after this module.
@SuppressWarnings({"requires-automatic", "module"})
module dev.arcbreak.io {
  requires transitive dev.arcbreak;
  requires transitive dev.arcbreak.input;
  requires static transitive org.jspecify;
  requires com.fasterxml.aalto;
  requires com.fasterxml.jackson.core;
  requires static it.unimi.dsi.webgraph;
  requires java.xml;
  requires jdk.unsupported; // For the zstd library, which cannot ask for it.
  requires org.apache.commons.text;
  requires org.codehaus.stax2;
  requires org.dhatim.fastexcel.reader;
  requires org.tukaani.xz;

  exports dev.arcbreak.io;
}
