package org.covrad.group;

import java.util.ArrayList;
import java.util.List;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.runtime.Context;
import org.covrad.group.action.OrbitWalk;

/** The orbit of one position, the <em>base</em>, with a way back to it from each of its points. */
public final class SchreierTree {
  public final int base;
  final List<Isometry> generators = new ArrayList<>();
  final List<Isometry> inverses = new ArrayList<>();

  /** By point of the orbit: the generator that takes it nearer to the base. */
  private final int[] steps;

  private OrbitWalk orbit;

  SchreierTree(int n, int base) {
    this.base = base;
    this.steps = new int[n];
    grow();
  }

  /** The orbit under one map or more. The tree's generators are their inverses. */
  public SchreierTree(List<Isometry> maps, int base) {
    this(maps.get(0).length(), base);
    for (Isometry map : maps) {
      generators.add(map.inverse());
      inverses.add(map);
    }
    grow();
  }

  /** Takes in a generator, and grows anew if that leads out of the orbit. */
  void add(Isometry map, Isometry inverse) {
    generators.add(map);
    inverses.add(inverse);
    for (int i = 0; i < size(); i++) {
      if (!contains(map.target(member(i)))) {
        grow();
        return;
      }
    }
  }

  /** Builds the tree breadth first, so that its ways are as short as the generators allow. */
  void grow() {
    Isometry[] maps = inverses.toArray(Isometry[]::new);
    orbit = new OrbitWalk(steps.length, maps.length, (g, j) -> maps[g].target(j), Context.of(1));
    orbit.orbit(base, (point, parent, generator) -> steps[point] = generator);
  }

  public int size() {
    return orbit.size();
  }

  /** The base is the first. */
  public int member(int index) {
    return orbit.member(index);
  }

  boolean contains(int position) {
    return orbit.has(position);
  }

  public List<Isometry> generators() {
    return generators;
  }

  /** The number of the generator that takes a point of the orbit, not the base, nearer to that. */
  public int step(int point) {
    return steps[point];
  }

  /** Where that generator takes the point. */
  public int parent(int point) {
    return generators.get(step(point)).target(point);
  }

  /** Whether the way from a point is so long that a shortcut is worth its memory. */
  boolean isFar(int point) {
    int allowed = 35 - Integer.numberOfLeadingZeros(size());
    for (int at = point; at != base && allowed >= 0; at = parent(at)) {
      allowed--;
    }
    return allowed < 0;
  }

  /** The map, and then the way from that point to the base. */
  public Isometry lead(Isometry map, int point) {
    Isometry product = map;
    for (int at = point; at != base; at = parent(at)) {
      product = product.then(generators.get(step(at)));
    }
    return product;
  }

  /** The element, and then the way back to the base. It is uniform there if the element is. */
  public Isometry fixingBase(Isometry element) {
    return lead(element, element.target(base));
  }
}
