package dev.arcbreak.maven;

import dev.arcbreak.deps.Baseline;
import dev.arcbreak.deps.BaselineCheck;
import dev.arcbreak.deps.CutPlan;
import dev.arcbreak.deps.Dependencies;
import dev.arcbreak.report.Report;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Writes the page about the cycles. With a baseline, it leads with the verdict of the check. */
@Mojo(name = "report", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class ReportMojo extends CycleMojo {
  /** The page to write; target/arcbreak.html by default. */
  @Parameter(property = "arcbreak.report")
  private @Nullable File report;

  /** How many classes to suggest for a move to another package. */
  @Parameter(property = "arcbreak.moves", defaultValue = "0")
  private int moves;

  @Override
  void run(Modules modules) throws IOException {
    Baseline baseline = readBaseline(modules);
    Dependencies found = read(modules, baseline, false);
    BaselineCheck check = baseline.equals(Baseline.none()) ? null : baseline.check(found);
    found = check == null ? found : check.dependencies();
    CutPlan plan = moves == 0 ? plan(found) : plan(found).withMoves(moves);
    String subject = modules.root().getName();
    Report page = check == null ? plan.report(subject) : plan.report(subject, check);
    Path file =
        report == null
            ? Path.of(modules.root().getBuild().getDirectory(), "arcbreak.html")
            : report.toPath();
    write(file, page::writeTo);
    getLog().info(plan.summary());
    getLog().info("wrote " + file);
  }
}
