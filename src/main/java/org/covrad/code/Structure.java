package org.covrad.code;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.group.FoundGroup;
import org.covrad.words.distance.ReedSolomon;

/**
 * What is known of one code. Each fact is found when it is first asked for, and then stays with the
 * code. No fact depends on what was asked before, so threads may share a structure: at worst two of
 * them find the same thing.
 */
public final class Structure {
  /** A shorter search for automorphisms would find nothing. */
  private static final double LEAST_SEARCH_SECONDS = 0.005;

  public final SystematicCode code;

  /** The automorphisms that the user gave. */
  public final List<Isometry> given;

  /** The searches for the groups of this code and of those that are derived from it. */
  public final GroupCache groups;

  private volatile List<Component> components;
  private volatile Optional<RepeatedPositions> repeats;
  private volatile Boolean separable;

  public Structure(SystematicCode code, List<Isometry> given) {
    this(code, given, new GroupCache());
  }

  private Structure(SystematicCode code, List<Isometry> given, GroupCache groups) {
    this.code = code;
    this.given = given;
    this.groups = groups;
  }

  /** The structure of a code that is made of this one, with the maps that are known to keep it. */
  public Structure derived(SystematicCode other, List<Isometry> maps) {
    return new Structure(other, maps, groups);
  }

  /** The summands of which the code is the direct sum. If it is none, that is the code itself. */
  public List<Component> components(Context context) {
    if (components == null) {
      components = Component.of(this, context);
    }
    return components;
  }

  /** Whether the code has more than one summand. */
  public boolean isDirectSum(Context context) {
    return components(context).get(0).structure().code.n < code.n;
  }

  /** Empty if the columns of G are distinct points. The code must have a nonzero word. */
  public Optional<RepeatedPositions> repeatedPositions(Context context) {
    if (repeats == null) {
      repeats = RepeatedPositions.of(this, context);
    }
    return repeats;
  }

  /** Whether the code is known to have d = r + 1, as a generalised Reed-Solomon code is. */
  public boolean isMds(Context context) {
    if (separable == null) {
      separable =
          Math.min(code.k, code.r) == 1
              ? !isDirectSum(context)
              : ReedSolomon.of(code, context).isPresent();
    }
    return separable;
  }

  /** Whether the code is binary, and all its words have even weight. */
  public boolean isEven() {
    int[] ones = new int[code.n];
    Arrays.fill(ones, 1);
    return code.field.q == 2 && Arrays.stream(code.dual().syndrome(ones)).allMatch(sum -> sum == 0);
  }

  /** The given automorphisms, and those that the order of the positions shows. */
  public List<Isometry> evidentAutomorphisms(Context context) {
    Set<Isometry> maps = new LinkedHashSet<>(given);
    maps.addAll(groups.byPosition(code, context));
    return List.copyOf(maps);
  }

  /** The same, and then those that a search of about that many seconds finds. */
  public List<Isometry> automorphisms(double seconds, Context context) {
    List<Isometry> evident = evidentAutomorphisms(context);
    return seconds < LEAST_SEARCH_SECONDS
        ? evident
        : groups.search(code, evident, seconds, context);
  }

  /** The given automorphisms and all that such a search finds, with what is proved of the group. */
  public FoundGroup group(double seconds, Context context) {
    return groups.group(code, given, seconds, context);
  }
}
