package dev.arcbreak.maven;

import dev.arcbreak.deps.Baseline;
import dev.arcbreak.deps.BaselineCheck;
import java.io.IOException;
import java.util.Objects;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Fails on a cycle that the baseline does not accept. Without a baseline, any cycle fails. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends CycleMojo {
  /** Whether a failure lists every reference. */
  @Parameter(property = "arcbreak.verbose", defaultValue = "false")
  private boolean verbose;

  @Override
  void run(Modules modules) throws IOException, MojoFailureException {
    Baseline baseline = Objects.requireNonNullElse(readBaseline(modules), Baseline.none());
    BaselineCheck check = baseline.check(read(modules, baseline));
    if (modules.complete() && modules.uncompiled().isEmpty()) {
      check.staleNote().ifPresent(getLog()::info);
    }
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
