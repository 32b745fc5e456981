package org.covrad.group;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limit;
import org.covrad.core.runtime.Limits;
import org.covrad.core.runtime.SelfCheck;
import org.covrad.core.runtime.Step;
import org.covrad.group.check.ActionKernel;
import org.covrad.group.check.Basis;
import org.covrad.group.check.EquivalentPositions;
import org.covrad.group.check.FoundMaps;
import org.covrad.group.check.Kind;
import org.covrad.group.position.Complement;
import org.covrad.group.position.ProjectiveLine;
import org.covrad.group.position.Shifts;
import org.covrad.group.search.LeonSearch;
import org.covrad.group.search.ReedMuller;

/**
 * The isometries that take a code to itself. The multiplications of whole words by a scalar go
 * without saying, and are not returned. Work is counted in seconds of one warm core, so a result
 * depends on neither the clock, nor the threads, nor the cap on memory.
 */
public final class Automorphisms {
  /** The most that the length times the number of generators may reach. */
  private static final int MAX_ENTRIES = 1 << 23;

  /** The maps by position alone; those of a search alone; or both, and a proof. */
  private enum Goal {
    POSITION,
    SEARCH,
    PROOF
  }

  private Automorphisms() {}

  /** Whether the map takes the code to itself, in about n min(k, r)^2 steps. */
  public static boolean preserves(SystematicCode code, Isometry map) {
    return preserves(new Basis(code, Context.of(1)), map);
  }

  /**
   * Generators of the automorphisms that the usual orders of positions show: shifts, multipliers,
   * and the affine, linear and projective maps of the classical families.
   */
  public static List<Isometry> byPosition(SystematicCode code, Context context) {
    return find(new FoundMaps(new Basis(code, context)), 0, Goal.POSITION).maps();
  }

  /**
   * The known automorphisms, followed by more that a search finds in any order of positions. It
   * ends when they almost surely generate the whole group, or after that many seconds.
   *
   * @throws IllegalArgumentException if a known map is no automorphism
   */
  public static List<Isometry> search(
      SystematicCode code, List<Isometry> known, double seconds, Context context) {
    return find(checked(new Basis(code, context), known), seconds, Goal.SEARCH).maps();
  }

  /**
   * The known automorphisms, then those by position, then those of a search. What is left of the
   * seconds goes into a proof that they generate the whole group.
   *
   * @throws IllegalArgumentException if a known map is no automorphism
   */
  public static FoundGroup group(
      SystematicCode code, List<Isometry> known, double seconds, Context context) {
    return group(code, Kind.SEMILINEAR, known, seconds, context);
  }

  /** The same for the maps of one kind. Known maps of a wider kind are left out. */
  public static FoundGroup group(
      SystematicCode code, Kind kind, List<Isometry> known, double seconds, Context context) {
    List<Isometry> allowed = known.stream().filter(kind::allows).toList();
    return find(checked(new Basis(code, kind, context), allowed), seconds, Goal.PROOF);
  }

  /**
   * The point of GF(2)^m at each position of a binary Reed-Muller code, in whatever order they are;
   * or nothing, if it is no such code or that many seconds do not show it.
   */
  public static Optional<int[]> reedMullerPoints(
      SystematicCode code, double seconds, Context context) {
    return ReedMuller.points(new FoundMaps(new Basis(code, context)), Limit.counted(seconds));
  }

  private static FoundMaps checked(Basis basis, List<Isometry> known) {
    FoundMaps found = new FoundMaps(basis);
    for (Isometry map : known) {
      if (!preserves(basis, map)) {
        throw new IllegalArgumentException(
            "known map " + known.indexOf(map) + " is no automorphism of the code");
      }
      found.maps().add(basis.translate(map));
    }
    return found;
  }

  private static boolean preserves(Basis basis, Isometry map) {
    return map.length() == basis.n
        && map.field.equals(basis.field)
        && basis.isPreservedBy(basis.translate(map));
  }

  /** Unless the goal is a proof, the group may have no order. */
  private static FoundGroup find(FoundMaps found, double seconds, Goal goal) {
    Basis basis = found.basis;
    // The orders of the geometries' groups are those of all their semilinear maps.
    boolean all = basis.kind == Kind.SEMILINEAR;
    BigInteger order = all ? ProjectiveLine.search(found) : null;
    Complement complement = all && order == null ? Complement.of(found) : null;
    if (complement != null && complement.code == null) {
      order = complement.extend(List.of()) ? complement.index() : null;
    } else if (complement != null) {
      FoundGroup inner =
          find(new FoundMaps(new Basis(complement.code, basis.context)), seconds, goal);
      boolean whole = complement.extend(inner.maps()) && inner.complete();
      order = whole ? inner.order(basis.context).multiply(complement.index()) : null;
    }
    if (order != null) {
      return whole(found, order);
    }
    if (goal != Goal.SEARCH) {
      Shifts.search(found);
    }
    // Reading the code is paid for first. Words keep their positions as chars.
    Limit budget = Limit.counted(seconds - Step.LOOKUP.seconds(20.0 * basis.n * (basis.rank + 10)));
    boolean searching = budget.left() > 0 && basis.n <= 1 << 16;
    if (!searching && goal != Goal.PROOF) {
      return new FoundGroup(basis.translate(found.maps()), false, null);
    }
    return ReedMuller.points(found, budget).isPresent()
        ? whole(found, ReedMuller.order(basis.n))
        : backtrack(found, searching && complement == null ? budget : null, goal == Goal.PROOF);
  }

  private static FoundGroup whole(FoundMaps found, BigInteger order) {
    return new FoundGroup(found.basis.translate(found.maps()), true, context -> order);
  }

  /**
   * The group in three factors: the maps that move no position, the permutations of equivalent
   * positions, and the permutations of their classes. Only the last needs a search, and gets none
   * if the budget is null.
   */
  private static FoundGroup backtrack(FoundMaps found, Limit budget, boolean proving) {
    Basis basis = found.basis;
    List<Isometry> maps = found.maps();
    ActionKernel kernel = new ActionKernel(basis);
    EquivalentPositions equivalent = found.equivalent();
    BigInteger proved = basis.n == 0 || equivalent.size(0) == basis.n ? BigInteger.ONE : null;
    if (budget != null && proved == null) {
      int before = maps.size();
      proved =
          LeonSearch.run(found, kernel.summands, proving, budget, basis.context)
              .map(LeonSearch.Proof::order)
              .orElse(null);
      // The last maps move the most, and leave many of the first redundant.
      Collections.reverse(maps.subList(before, maps.size()));
    }
    List<Isometry> moving = List.copyOf(maps);
    int most = maps.size() + MAX_ENTRIES / Math.max(1, basis.n);
    if (!equivalent.addGenerators(maps, most) || !kernel.addGenerators(maps, most)) {
      return new FoundGroup(
          basis.translate(maps), false, context -> tooMany(basis.n, most, context));
    }
    for (int i = moving.size(); proving && i < maps.size(); i++) {
      SelfCheck.require(basis.isPreservedBy(maps.get(i)), "a generator is no automorphism");
    }
    BigInteger permutations = proved;
    return new FoundGroup(
        basis.translate(maps),
        proved != null,
        context ->
            kernel
                .order()
                .multiply(equivalent.order())
                .multiply(
                    permutations != null
                        ? permutations
                        : countPermutations(moving, kernel, equivalent, context)));
  }

  private static BigInteger tooMany(int n, int most, Context context) {
    String message =
        ("the group has more than " + most + " generators of length " + n)
            + ", which is too many to list. Puncture repeated positions, or take summands singly";
    throw new Limits.Exceeded(message, context);
  }

  /**
   * The number of permutations of the classes that the maps generate. Some further points record a
   * map's field automorphism modulo those of the kernel. With one of them the kernel's frame is a
   * base: only the identity fixes it.
   */
  private static BigInteger countPermutations(
      List<Isometry> maps, ActionKernel kernel, EquivalentPositions equivalent, Context context) {
    int n = kernel.summands.length();
    GaloisField binary = GaloisField.of(2);
    List<Isometry> permutations = new ArrayList<>();
    for (Isometry map : maps) {
      int[] targets = Arrays.copyOf(equivalent.keepingIndices(map), n + kernel.frobenius);
      for (int i = 0; i < kernel.frobenius; i++) {
        targets[n + i] = n + (i + map.frobenius) % kernel.frobenius;
      }
      permutations.add(Isometry.permutation(binary, targets));
    }
    List<Integer> base = new ArrayList<>(kernel.frame);
    base.add(n);
    return Chain.exactOrder(binary, n + kernel.frobenius, permutations, base, context);
  }
}
