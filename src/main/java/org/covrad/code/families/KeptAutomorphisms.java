package org.covrad.code.families;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.runtime.Context;
import org.covrad.group.RandomProducts;

/**
 * Elements of a group that take a set of positions to itself. They are seeded random elements of
 * its stabiliser, so they nearly always generate that, but no result may rest on their doing so. A
 * set is a sorted buffer of positions, since buffers are compared by their contents.
 */
final class KeptAutomorphisms {
  private static final int ELEMENTS = 10;
  private static final int SHORTCUTS = 4;

  /** The most positions that the sets of a listed orbit may have between them. */
  private static final int ORBIT_POSITIONS = 1 << 17;

  private KeptAutomorphisms() {}

  /** Where the set has too many images to list, its positions are fixed one at a time. */
  static List<Isometry> elements(List<Isometry> generators, int[] positions, Context context) {
    IntBuffer set = IntBuffer.wrap(IntStream.of(positions).sorted().toArray());
    List<Isometry> maps = generators;
    for (int fixed = 0; ; fixed++) {
      List<Isometry> found =
          stabiliser(maps, set, ORBIT_POSITIONS / Math.max(1, set.limit()), context);
      if (found != null) {
        // A generator that keeps the set is not lost with the positions that were fixed.
        return Stream.concat(generators.stream().filter(map -> keeps(map, set)), found.stream())
            .distinct()
            .toList();
      }
      maps = stabiliser(maps, set.slice(fixed, 1), Integer.MAX_VALUE, context);
    }
  }

  /** Random elements of the stabiliser, or null if the set has more images than the limit. */
  private static List<Isometry> stabiliser(
      List<Isometry> maps, IntBuffer set, int limit, Context context) {
    if (maps.stream().allMatch(map -> keeps(map, set))) {
      return maps;
    }
    RandomProducts<Isometry> random = new RandomProducts<>(maps, new SplittableRandom(0));
    // With random elements among the steps, the way back from any image is short.
    List<Isometry> steps = new ArrayList<>(maps);
    Stream.generate(random::next).limit(SHORTCUTS).forEach(steps::add);
    List<Isometry> inverses = steps.stream().map(Isometry::inverse).toList();
    Map<IntBuffer, Isometry> back = new HashMap<>(Map.of(set, steps.get(0)));
    List<IntBuffer> orbit = new ArrayList<>(List.of(set));
    for (int i = 0; i < orbit.size(); i++) {
      context.checkCancelled();
      for (int s = 0; s < steps.size(); s++) {
        IntBuffer image = image(steps.get(s), orbit.get(i));
        if (back.putIfAbsent(image, inverses.get(s)) == null) {
          orbit.add(image);
        }
      }
      if (orbit.size() > limit) {
        return null;
      }
    }
    List<Isometry> found = new ArrayList<>();
    while (found.size() < ELEMENTS) {
      Isometry element = random.next();
      while (!keeps(element, set)) {
        element = element.then(back.get(image(element, set)));
      }
      found.add(element);
    }
    return found;
  }

  private static boolean keeps(Isometry map, IntBuffer set) {
    return image(map, set).equals(set);
  }

  private static IntBuffer image(Isometry map, IntBuffer set) {
    int[] image = new int[set.limit()];
    Arrays.setAll(image, i -> map.target(set.get(i)));
    Arrays.sort(image);
    return IntBuffer.wrap(image);
  }
}
