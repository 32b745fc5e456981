package org.covrad.group.equivalence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.covrad.core.algebra.Block;
import org.covrad.core.algebra.Embedding;
import org.covrad.core.algebra.GaloisField;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.SelfCheck;
import org.covrad.group.check.Basis;
import org.covrad.group.check.Kind;

/**
 * The equivalence classes of some codes.
 *
 * <p>A code is the direct sum of indecomposable codes in only one way, so two codes are equivalent
 * if and only if their summands can be paired off. But all summands must use one automorphism of
 * the field. So those of a true sum are sorted under linear maps, once for each conjugate of it.
 */
public final class Classes {
  /** A summand at some positions of a code. */
  private record Placed(Candidate summand, Block block) {
    int number() {
      return summand.representative().number;
    }
  }

  private final Kind kind;
  private final Context context;

  /** The codes over Conway's fields, and their blocks but for the zero positions. */
  private final List<SystematicCode> codes = new ArrayList<>();

  private final List<List<Block>> blocks = new ArrayList<>();
  private final List<GaloisField> fields = new ArrayList<>();

  /** For each code that has a rival, a map to a code that stands for its class. */
  private final Isometry[] maps;

  private final List<List<Integer>> classes = new ArrayList<>();

  /** Each search on one summand may take that many seconds of one core. */
  public Classes(List<SystematicCode> given, Kind kind, double seconds, Context context) {
    this.kind = kind;
    this.context = context;
    maps = new Isometry[given.size()];
    Map<GaloisField, int[]> embeddings = new HashMap<>();
    for (SystematicCode code : given) {
      GaloisField conway = GaloisField.of(code.field.q);
      int[] image = embeddings.computeIfAbsent(code.field, own -> Embedding.of(own, conway));
      SystematicCode same =
          code.field.equals(conway) ? code : code.over(conway, a -> image[a], context);
      fields.add(code.field);
      codes.add(same);
      blocks.add(Block.split(same, context).stream().filter(b -> b.columns.length > 0).toList());
    }
    for (List<Integer> rivals :
        grouped(IntStream.range(0, maps.length).boxed().toList(), this::shape)) {
      classes.addAll(rivals.size() == 1 ? List.of(rivals) : sort(rivals, seconds));
    }
    classes.sort(Comparator.comparing(members -> members.get(0)));
    for (List<Integer> members : classes) {
      members.stream().skip(1).forEach(other -> checked(members.get(0), other));
    }
  }

  /** The indexes of each class's codes, ascending, and the classes by their first. */
  public List<List<Integer>> classes() {
    return List.copyOf(classes);
  }

  /** A map from one code to another of its class, with its scalars in the field of the first. */
  public Isometry map(int from, int to) {
    Isometry map = checked(from, to);
    int[] image = Embedding.of(fields.get(from), map.field);
    int[] back = new int[image.length];
    IntStream.range(0, image.length).forEach(a -> back[image[a]] = a);
    return map.over(fields.get(from), back);
  }

  private Isometry checked(int from, int to) {
    Isometry map = maps[from].then(maps[to].inverse());
    Basis source = new Basis(codes.get(from), context);
    boolean right =
        kind.allows(map)
            && source.isTakenTo(new Basis(codes.get(to), context), source.translate(map));
    SelfCheck.require(right, "a map does not take one code to the other");
    return map;
  }

  /** The field, the length, the dimension, and the sizes of the summands. */
  private Object shape(int index) {
    SystematicCode code = codes.get(index);
    List<Long> sizes = new ArrayList<>();
    blocks.get(index).forEach(b -> sizes.add((long) b.rows.length << 32 | b.columns.length));
    sizes.sort(null);
    return List.of(code.field.q, code.n, code.k, sizes);
  }

  private Collection<List<Integer>> sort(List<Integer> rivals, double seconds) {
    GaloisField field = codes.get(rivals.get(0)).field;
    boolean isSum = blocks.get(rivals.get(0)).size() > 1;
    Kind each = isSum && kind == Kind.SEMILINEAR ? Kind.MONOMIAL : kind;
    Map<String, Candidate> summands = new LinkedHashMap<>();
    Map<Integer, List<List<Placed>>> conjugates = new HashMap<>();
    for (int index : rivals) {
      for (int power = 0; power < (isSum ? kind.conjugations(field) : 1); power++) {
        int times = power;
        List<Placed> placed = new ArrayList<>();
        for (Block block : blocks.get(index)) {
          SystematicCode own = block.code(context);
          SystematicCode code =
              times == 0 ? own : own.over(field, a -> field.conjugate(a, times), context);
          int number = summands.size();
          Candidate summand =
              summands.computeIfAbsent(
                  code.fingerprint(), absent -> new Candidate(number, code, each, context));
          placed.add(new Placed(summand, block));
        }
        conjugates.computeIfAbsent(index, absent -> new ArrayList<>()).add(placed);
      }
    }
    Rivals.sort(grouped(summands.values(), Candidate::shape), seconds, context);
    return grouped(rivals, index -> arrange(index, conjugates.get(index)));
  }

  /**
   * Finds the map that lines up the representatives of a code's summands, for the conjugate whose
   * numbers come first, and returns those numbers. The positions that are always zero follow, and
   * then those that are free.
   */
  private Object arrange(int index, List<List<Placed>> conjugates) {
    int[] least = null;
    int best = 0;
    for (int power = 0; power < conjugates.size(); power++) {
      conjugates.get(power).sort(Comparator.comparingInt(Placed::number));
      int[] numbers = conjugates.get(power).stream().mapToInt(Placed::number).toArray();
      if (least == null || Arrays.compare(numbers, least) < 0) {
        least = numbers;
        best = power;
      }
    }
    SystematicCode code = codes.get(index);
    int[] targets = new int[code.n];
    int[] scalars = new int[code.n];
    int end = 0;
    int frobenius = best;
    for (Placed placed : conjugates.get(best)) {
      Isometry map = placed.summand.toRepresentative();
      for (int j = 0; j < map.length(); j++) {
        targets[placed.block.position(j)] = end + map.target(j);
        scalars[placed.block.position(j)] = map.scalar(j);
      }
      end += map.length();
      frobenius += map.frobenius;
    }
    for (int i = 0; i < code.n; i++) {
      int position = i < code.r ? code.checkPosition(i) : code.informationPosition(i - code.r);
      if (scalars[position] == 0) {
        scalars[position] = 1;
        targets[position] = end++;
      }
    }
    maps[index] = new Isometry(code.field, targets, scalars, frobenius);
    return Arrays.toString(least);
  }

  private static <T> Collection<List<T>> grouped(Collection<T> all, Function<T, Object> key) {
    return all.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}
