package dev.arcbreak.maven;

import dev.arcbreak.Arcbreak;
import dev.arcbreak.deps.Baseline;
import dev.arcbreak.deps.CutPlan;
import dev.arcbreak.deps.Dependencies;
import dev.arcbreak.deps.DependencyReader;
import dev.arcbreak.deps.Level;
import dev.arcbreak.io.text.AtomicFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/** The settings that all goals share, and the reading of the classes that they describe. */
abstract class CycleMojo extends AbstractMojo {
  private static final String USUAL_BASELINE = "arcbreak-baseline.json";

  /** Whether to take all modules as a whole, once the last is built, instead of one by one. */
  @Parameter(property = "arcbreak.aggregate", defaultValue = "false")
  private boolean aggregate;

  /** The file of accepted dependencies; arcbreak-baseline.json beside the POM by default. */
  @Parameter(property = "arcbreak.baseline")
  private @Nullable File baseline;

  /** What must be free of cycles: package (the default), class, or jar, which means a module. */
  @Parameter(property = "arcbreak.level")
  private @Nullable String level;

  /** Groups packages by this many of their first names. */
  @Parameter(property = "arcbreak.depth")
  private @Nullable Integer depth;

  /** Groups packages by a pattern such as {@code com.acme.(*)..}. */
  @Parameter(property = "arcbreak.slices")
  private @Nullable String slices;

  /** The only packages, classes or modules to read; * stands for any text. */
  @Parameter(property = "arcbreak.includes")
  private List<String> includes = new ArrayList<>();

  /** The packages, classes or modules to leave out, with every use of them. */
  @Parameter(property = "arcbreak.excludes")
  private List<String> excludes = new ArrayList<>();

  /** Whether a warning about the input fails the build. */
  @Parameter(property = "arcbreak.strict", defaultValue = "false")
  private boolean strict;

  /** Whether to pass over this module. */
  @Parameter(property = "arcbreak.skip", defaultValue = "false")
  private boolean skip;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private @Nullable MavenSession session;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private @Nullable MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private @Nullable MojoExecution execution;

  /** Does the goal's work on modules of which at least one has classes. */
  abstract void run(Modules modules) throws IOException, MojoFailureException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    MavenProject own = Objects.requireNonNull(project);
    Reactor reactor =
        new Reactor(Objects.requireNonNull(session), Objects.requireNonNull(execution), own);
    try {
      if (!skip && !aggregate) {
        runIfCompiled(Modules.of(own, List.of(own), List.of(own), true));
      }
      Callable<?> onTheWhole =
          () -> {
            runIfCompiled(reactor.modules());
            return null;
          };
      Optional<Callable<?>> due = reactor.arrive(skip, aggregate ? onTheWhole : null);
      if (due.isPresent()) {
        due.get().call();
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new MojoExecutionException(String.valueOf(e.getMessage()), e);
    } catch (MojoFailureException | RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  private void runIfCompiled(Modules modules) throws IOException, MojoFailureException {
    if (modules.classes().values().stream().anyMatch(folders -> !folders.isEmpty())) {
      run(modules);
    } else if (!modules.classes().isEmpty()) {
      throw new IOException("there are no classes yet; put 'compile' before the goal");
    } else if (aggregate && !modules.root().getModules().isEmpty()) {
      throw new IOException("no module with classes inherits the plugin from this POM");
    } else {
      getLog().info("no classes to read");
    }
  }

  final Path baselineFile(Modules modules) {
    return baseline == null
        ? modules.root().getBasedir().toPath().resolve(USUAL_BASELINE)
        : baseline.toPath();
  }

  final boolean isBaselineNamed() {
    return baseline != null;
  }

  /** None if no file was named and the usual one does not exist. */
  final Baseline readBaseline(Modules modules) throws IOException {
    Path file = baselineFile(modules);
    return baseline == null && !Files.exists(file) ? Baseline.none() : Baseline.read(file);
  }

  /** Settings that the POM does not give come from the baseline. A verdict needs all code. */
  final Dependencies read(Modules modules, Baseline accepted, boolean needsAll) throws IOException {
    DependencyReader reader = Dependencies.reader().include(includes).exclude(excludes);
    reader = level == null ? reader : reader.level(Level.named(level));
    reader = depth == null ? reader : reader.depth(depth);
    reader = slices == null ? reader : reader.slices(slices);
    MavenProject top = modules.root();
    while (top.getParent() != null && top.getParent().getBasedir() != null) {
      top = top.getParent();
    }
    reader = reader.inheriting(accepted).root(top.getBasedir().toPath());
    reader = aggregate ? reader : reader.amongOtherModules();
    Dependencies found =
        modules.complete()
            ? reader.readModules(modules.classes())
            : reader.readProject(modules.root().getBasedir().toPath());
    List<String> faults = strict ? found.warnings() : needsAll ? found.gaps() : List.of();
    if (!faults.isEmpty()) {
      throw new IOException(faults.get(0));
    }
    found.warnings().forEach(getLog()::warn);
    getLog().info(found.summary());
    return found;
  }

  static CutPlan plan(Dependencies found) {
    return found.plan(Arcbreak.solver().solve(found.graph()));
  }

  static void write(Path file, AtomicFile.Content content) throws IOException {
    Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    AtomicFile.write(file, content);
  }
}
