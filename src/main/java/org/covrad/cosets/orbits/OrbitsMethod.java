package org.covrad.cosets.orbits;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.covrad.code.GroupCache;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.Estimate;
import org.covrad.cosets.Extension;
import org.covrad.cosets.Goal;
import org.covrad.cosets.Method;
import org.covrad.cosets.Part;
import org.covrad.cosets.Task;
import org.covrad.group.FoundGroup;
import org.covrad.group.Group;
import org.covrad.group.action.SyndromeAction;
import org.covrad.group.orbits.OrbitPlan;

/**
 * One coset from each orbit of a large group. Its cost goes by the number of orbits and not by that
 * of the cosets, so syndromes may pass 64 bits. On a cluster it runs in the driver.
 */
public final class OrbitsMethod {
  /** With less than this to beat, the transform under the group is as quick. */
  private static final double WORTH_SECONDS = 1;

  /** The share of the time to beat that a forecast may take, and its limit. */
  private static final double SAMPLE_SHARE = 0.03;

  static final double SAMPLE_SECONDS = 0.5;

  private OrbitsMethod() {}

  public static Optional<Estimate> estimate(Task task, double timeToBeat, Context context) {
    if (task.goal() == Goal.TABLE || task.goal() == Goal.HOLES) {
      return Optional.empty();
    }
    String section = OrbitsSolver.section(task);
    boolean resumes = task.slabs().savedLayout(WeighedOrbits.levelSection(section, 1)).isPresent();
    Part part = task.part();
    // Even one orbit has n (q - 1) neighbours, and the transform under a group walks about q^(r/2)
    // points, at far less for each.
    boolean pays =
        timeToBeat >= WORTH_SECONDS
            && 4.0 * part.n() * (part.q - 1) < Math.pow(part.q, part.r / 2.0);
    boolean wanted =
        task.forced() || (task.searches() && (resumes || pays || Double.isInfinite(timeToBeat)));
    if (!wanted || !OrbitPlan.takes(part.q, part.r)) {
      return Optional.empty();
    }
    Extension extension = new Extension(task.part(), context);
    SystematicCode code = extension.code;
    FoundGroup found = group(task, extension, timeToBeat, context);
    Group group = new Group(code.field, code.n, found.maps());
    boolean dear = !resumes && group.chainSeconds() > SAMPLE_SHARE * timeToBeat;
    if (!task.forced() && (found.maps().isEmpty() || dear || group.isTruncated())) {
      return Optional.empty();
    }
    // Any subgroup gives the same answers, so one is taken if the whole chain is too long.
    Group used = group;
    for (int kept = found.maps().size() / 2; used.isTruncated(); kept /= 2) {
      used = new Group(code.field, code.n, found.maps().subList(0, kept));
    }
    SyndromeAction action = new SyndromeAction(code);
    OrbitPlan orbits =
        WeighedOrbits.plan(
            action, used, task.slabs(), OrbitPlan.maxTable(context.memory()), context);
    Function<Context, BigInteger> order =
        group.isTruncated() ? step -> orbits.group.exactOrder(code, step) : found::order;
    OrbitsSolver solver = new OrbitsSolver(task, extension, action, orbits, order);
    if (task.slabs().savedLayout(section).isPresent()) {
      return Optional.of(task.estimate(Method.ORBITS, 0, 0, 1, solver).resuming(1));
    }
    // With this many orbits, most are regular, and the transform under the group usually wins.
    boolean many = 8 * orbits.fewestOrbits() > Math.pow(code.field.q, code.r / 2.0);
    double stake = many && !task.forced() ? Math.min(timeToBeat, orbits.seconds() / 6) : timeToBeat;
    orbits.sample(timeToBeat, Math.min(SAMPLE_SECONDS, SAMPLE_SHARE * stake), context);
    Estimate plan = task.estimate(Method.ORBITS, orbits.bytes(), orbits.seconds(), 1, solver);
    return Optional.of(resumes ? plan.resuming(0) : plan);
  }

  private static FoundGroup group(
      Task task, Extension extension, double timeToBeat, Context context) {
    List<Isometry> given = extension.restrict(task.automorphisms());
    FoundGroup known = task.structure().groups.group(extension.code, given, 0, context);
    if (!known.maps().isEmpty() && timeToBeat < Double.POSITIVE_INFINITY) {
      return known;
    }
    double seconds = Math.min(GroupCache.BLIND_SECONDS, GroupCache.searchSeconds(timeToBeat));
    return task.structure().groups.group(extension.code, known.maps(), seconds, context);
  }
}
