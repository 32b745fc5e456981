package org.covrad.cosets.orbits;

import java.util.List;
import java.util.Optional;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Extension;
import org.covrad.cosets.Goal;
import org.covrad.cosets.Method;
import org.covrad.cosets.Task;
import org.covrad.group.FoundGroup;
import org.covrad.group.Group;

/**
 * One coset from each orbit of a large group. Its cost goes by the number of orbits and not by that
 * of the cosets, so syndromes may pass 64 bits. On a cluster it runs in the driver.
 */
public final class OrbitsMethod implements Method {
  /** With less than this to beat, no group is looked for. */
  private static final double WORTH_LOOKING_SECONDS = 1;

  /** The search in any order of positions takes this share of the best time, up to a limit. */
  private static final double SEARCH_SHARE = 0.01;

  private static final double SEARCH_SECONDS = 0.5;

  @Override
  public String name() {
    return "orbits";
  }

  @Override
  public Optional<Estimate> estimate(Task task, double timeToBeat, Context context) {
    if (task.goal() == Goal.TABLE || task.goal() == Goal.HOLES) {
      return Optional.empty();
    }
    String section = OrbitsSolver.section(task);
    boolean resumes = task.slabs().savedLayout(WeighedOrbits.levelSection(section, 1)).isPresent();
    if ((timeToBeat < WORTH_LOOKING_SECONDS && !resumes)
        || !task.searches()
        || !OrbitSearch.takes(task.part().q, task.part().r)) {
      return Optional.empty();
    }
    Extension extension = new Extension(task.part(), context);
    SystematicCode code = extension.code;
    FoundGroup found = group(task, extension, timeToBeat, context);
    List<Isometry> maps = found.maps();
    Group group = new Group(code.field, code.n, maps);
    if ((maps.isEmpty() && !task.forced()) || group.isTruncated()) {
      return Optional.empty();
    }
    OrbitSearch search =
        new OrbitSearch(
            code,
            group,
            found::order,
            task.slabs(),
            OrbitCosts.maxTable(context.memory()),
            context);
    OrbitsSolver solver = new OrbitsSolver(task, extension, search, group.order());
    if (task.slabs().savedLayout(section).isPresent()) {
      return Optional.of(task.estimate(this, 0, 0, 1, solver).resuming(1));
    }
    search.sample(timeToBeat, context);
    Estimate plan = task.estimate(this, search.bytes(), search.seconds(), 1, solver);
    return Optional.of(resumes ? plan.resuming(0) : plan);
  }

  private static FoundGroup group(
      Task task, Extension extension, double timeToBeat, Context context) {
    List<Isometry> given = extension.restrict(task.code(), task.automorphisms());
    FoundGroup known = task.structure().groups.group(extension.code, given, 0, context);
    if (!known.maps().isEmpty() && timeToBeat < Double.POSITIVE_INFINITY) {
      return known;
    }
    double seconds = Math.min(SEARCH_SECONDS, SEARCH_SHARE * timeToBeat);
    return task.structure().groups.group(extension.code, known.maps(), seconds, context);
  }
}
