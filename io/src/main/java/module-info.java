import org.jspecify.annotations.NullMarked;

/** Graph files. Start at {@link dev.arcbreak.io.GraphFiles}. */
@NullMarked
@SuppressWarnings("requires-automatic") // WebGraph and the zstd library have no descriptors.
module dev.arcbreak.io {
  requires transitive dev.arcbreak;
  requires static transitive org.jspecify;
  requires aircompressor;
  requires com.fasterxml.aalto;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires it.unimi.dsi.webgraph;
  requires java.xml;
  requires org.apache.commons.compress;
  requires org.codehaus.stax2;
  requires org.tukaani.xz;

  exports dev.arcbreak.io;
  exports dev.arcbreak.io.text;
}
