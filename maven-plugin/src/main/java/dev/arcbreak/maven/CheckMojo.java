package dev.arcbreak.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.deps.Baseline;
import dev.arcbreak.deps.BaselineCheck;
import java.io.File;
import java.io.IOException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Fails on a cycle that the baseline does not accept. Without a baseline, any cycle fails. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends CycleMojo {
  /** Whether a failure lists every reference. */
  @Parameter(property = "arcbreak.verbose", defaultValue = "false")
  private boolean verbose;

  /** A file to write the references that fail the check to, as SARIF. */
  @Parameter(property = "arcbreak.sarif")
  private @Nullable File sarif;

  @Override
  void run(Modules modules) throws IOException, MojoFailureException {
    Baseline baseline = readBaseline(modules);
    BaselineCheck check = baseline.check(read(modules, baseline, true));
    if (sarif != null) {
      write(sarif.toPath(), out -> out.write(check.sarif().getBytes(UTF_8)));
    }
    check.staleNote().ifPresent(getLog()::info);
    if (check.passed()) {
      getLog().info(check.summary());
      return;
    }
    (verbose ? check.verboseText() : check.text()).lines().forEach(getLog()::error);
    throw new MojoFailureException(
        check.summary()
            + ". Remove the references above, or accept today's cycles with"
            + " 'mvn compile arcbreak:baseline'");
  }
}
