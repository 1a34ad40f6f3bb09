package dev.arcbreak.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.deps.Baseline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.Mojo;

/** Writes the baseline, so that the cycles of today pass the check. */
@Mojo(name = "baseline", threadSafe = true)
public final class BaselineMojo extends CycleMojo {
  @Override
  void run(Modules modules) throws IOException {
    if (!modules.complete()) {
      throw new IOException(
          "a baseline of the whole needs every module; run 'mvn compile arcbreak:baseline' in the"
              + " project's top folder");
    }
    Path file = baselineFile(modules);
    Baseline baseline = plan(read(modules, Baseline.none(), true)).baseline();
    if (baseline.isEmpty() && !Files.exists(file) && !isBaselineNamed()) {
      getLog().info("there is no cycle, so no baseline is needed");
      return;
    }
    write(file, out -> out.write(baseline.toJson().getBytes(UTF_8)));
    getLog().info("wrote " + file + ", which " + baseline);
  }
}
