package org.covrad.cosets.orbits;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.covrad.core.algebra.Isometry;
import org.covrad.cosets.orbits.SyndromeAction.Move;
import org.covrad.group.Group;

/** The orbit of one position, the <em>base</em>, with a Schreier tree. */
final class PositionOrbit {
  /** The base is the first. */
  final int[] members;

  private final SyndromeAction action;
  private final Move[] moves;

  /** By position: the move that takes it nearer to the base. */
  private final Move[] steps;

  private PositionOrbit(SyndromeAction action, List<Isometry> generators, int base) {
    this.action = action;
    this.moves = generators.stream().map(map -> action.move(map.inverse())).toArray(Move[]::new);
    this.steps = new Move[action.code.n];
    int[] queue = new int[steps.length];
    queue[0] = base;
    int size = 1;
    for (int head = 0; head < size; head++) {
      for (int g = 0; g < moves.length; g++) {
        int target = generators.get(g).target(queue[head]);
        if (target != base && steps[target] == null) {
          steps[target] = moves[g];
          queue[size++] = target;
        }
      }
    }
    this.members = Arrays.copyOf(queue, size);
  }

  /** The shortest orbit of more than one position, if the group moves any. */
  static Optional<PositionOrbit> shortest(SyndromeAction action, Stabiliser group) {
    int[] sizes = new int[action.code.n];
    for (int least : new Group(action.code.field, sizes.length, group.generators).orbits()) {
      sizes[least]++;
    }
    int base = -1;
    for (int j = 0; j < sizes.length; j++) {
      base = sizes[j] > 1 && (base < 0 || sizes[j] < sizes[base]) ? j : base;
    }
    return base < 0
        ? Optional.empty()
        : Optional.of(new PositionOrbit(action, group.generators, base));
  }

  double bytes() {
    return 8.0 * steps.length + Arrays.stream(moves).mapToDouble(Move::bytes).sum();
  }

  /** Moves the cursor by the transversal's element that takes that position to the base. */
  void lead(int position, Cursor cursor) {
    for (int at = position; steps[at] != null; at = steps[at].isometry().target(at)) {
      cursor.apply(steps[at]);
    }
  }

  /** That element itself. */
  Isometry transversal(int position) {
    Isometry product = Isometry.scaling(action.code.field, steps.length, 1);
    for (int at = position; steps[at] != null; at = steps[at].isometry().target(at)) {
      product = product.then(steps[at].isometry());
    }
    return product;
  }

  /** The stabiliser of the base, in the group whose orbit this is. */
  Stabiliser stabiliser(Stabiliser group, SplittableRandom random) {
    return new Stabiliser(
        action.code,
        group.order.divide(BigInteger.valueOf(members.length)),
        () -> {
          Isometry element = group.random(random);
          return element.then(transversal(element.target(members[0])));
        },
        random);
  }
}
