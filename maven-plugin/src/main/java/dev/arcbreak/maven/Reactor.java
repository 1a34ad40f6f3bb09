package dev.arcbreak.maven;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * The modules that run one execution of a goal. A parent is built before its modules, so work on
 * the whole must wait for the last of them, whichever that is in a parallel build.
 */
final class Reactor {
  private final MavenSession session;
  private final MojoExecution execution;
  private final MavenProject project;

  /** What modules tell each other. Each may have a class loader of its own, so only JDK types. */
  private final Map<String, Object> shared;

  Reactor(MavenSession session, MojoExecution execution, MavenProject project) {
    this.session = session;
    this.execution = execution;
    this.project = project;
    shared =
        session.getPluginContext(
            execution.getMojoDescriptor().getPluginDescriptor(), session.getTopLevelProject());
  }

  /**
   * Notes that this module has reached the goal. The first work that is offered is kept, and is
   * returned to the module that comes last.
   */
  Optional<Callable<?>> arrive(boolean skipped, @Nullable Callable<?> work) {
    synchronized (shared) {
      shared.put(key(project), skipped);
      String workKey = key(root()) + " work";
      if (work != null && !skipped) {
        shared.putIfAbsent(workKey, work);
      }
      boolean last =
          among(session.getProjects()).stream().map(this::key).allMatch(shared::containsKey);
      return Optional.ofNullable(last ? (Callable<?>) shared.remove(workKey) : null);
    }
  }

  /** Modules that this build leaves out, as with -pl, count too. */
  Modules modules() throws IOException {
    List<MavenProject> all = among(session.getAllProjects());
    return Modules.of(
        root(),
        all.stream().filter(each -> !isSkipped(each)).toList(),
        session.getProjects(),
        all.contains(root()));
  }

  /** A module that the build leaves out never arrives, so its POM must tell. */
  private boolean isSkipped(MavenProject module) {
    Plugin plugin = module.getPlugin(execution.getPlugin().getKey());
    boolean byPom =
        Boolean.parseBoolean(module.getProperties().getProperty("arcbreak.skip"))
            || (plugin != null
                && String.valueOf(plugin.getConfiguration()).contains("<skip>true<"));
    return Objects.equals(shared.getOrDefault(key(module), byPom), true);
  }

  private String key(MavenProject module) {
    return execution.getGoal() + "@" + execution.getExecutionId() + " " + module.getId();
  }

  private List<MavenProject> among(List<MavenProject> projects) {
    if (!declares(project)) {
      return projects.stream().filter(each -> !declares(each)).toList();
    }
    MavenProject root = root();
    return projects.stream().filter(each -> declares(each) && rootOf(each).equals(root)).toList();
  }

  /** Without a POM that declares the plugin, as on a first try, it is where Maven was started. */
  private MavenProject root() {
    return declares(project) ? rootOf(project) : session.getTopLevelProject();
  }

  /** The highest parent on disk that hands the plugin down. */
  private MavenProject rootOf(MavenProject module) {
    MavenProject root = module;
    while (root.getParent() != null
        && root.getParent().getBasedir() != null
        && declares(root.getParent())) {
      root = root.getParent();
    }
    return root;
  }

  private boolean declares(MavenProject module) {
    Plugin plugin = module.getPlugin(execution.getPlugin().getKey());
    if (plugin == null || execution.getSource() == MojoExecution.Source.CLI) {
      return plugin != null;
    }
    PluginExecution bound = plugin.getExecutionsAsMap().get(execution.getExecutionId());
    return bound != null
        && bound.getGoals().contains(execution.getGoal())
        && !"none".equals(bound.getPhase());
  }
}
