package org.covrad.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.covrad.code.Component;
import org.covrad.code.Structure;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;

/** The codewords nearest to some words, which are the nearest in each summand side by side. */
public final class NearestWords {
  private final SystematicCode code;
  private final int[][] words;
  private final Request request;

  /** For each summand, the words' parts on its first copy, then those on its second, and so on. */
  private final Map<Component, SummandLeaders> summands = new LinkedHashMap<>();

  /** The words' entries are field elements. */
  public NearestWords(Structure structure, int[][] words, Request request, Context context) {
    this.code = structure.code;
    this.words = words;
    this.request = request;
    for (Component component : structure.components(context)) {
      List<int[]> parts = new ArrayList<>();
      for (int[] positions : component.copies()) {
        for (int[] word : words) {
          parts.add(positions.length == code.n ? word : restricted(word, positions));
        }
      }
      summands.put(component, new SummandLeaders(component.structure(), parts, request));
    }
  }

  private static int[] restricted(int[] word, int[] positions) {
    int[] part = new int[positions.length];
    Arrays.setAll(part, j -> word[positions[j]]);
    return part;
  }

  /** The distance from each word to the code. */
  public int[] distances(Context context) {
    return Arrays.stream(leaders(context)).mapToInt(SummandLeaders::weight).toArray();
  }

  /** A nearest codeword for each word. */
  public int[][] codewords(Context context) {
    int[][] codewords = leaders(context);
    for (int i = 0; i < words.length; i++) {
      for (int j = 0; j < code.n; j++) {
        codewords[i][j] = code.field.subtract(words[i][j], codewords[i][j]);
      }
    }
    return codewords;
  }

  /** A lightest word in each word's coset. */
  private int[][] leaders(Context context) {
    List<int[][]> found =
        words.length == 1 ? request.proving(this::proved, () -> solve(context)) : solve(context);
    int[][] leaders = new int[words.length][code.n];
    int summand = 0;
    for (Component component : summands.keySet()) {
      int[][] parts = found.get(summand++);
      for (int part = 0; part < parts.length; part++) {
        int[] positions = component.copies().get(part / words.length);
        for (int j = 0; j < positions.length; j++) {
          leaders[part % words.length][positions[j]] = parts[part][j];
        }
      }
    }
    return leaders;
  }

  private List<int[][]> solve(Context context) {
    List<Way<int[][]>> ways = new ArrayList<>();
    summands.values().forEach(summand -> ways.add(summand.best(context.part(0))));
    return ways.size() == 1
        ? List.<int[][]>of(ways.get(0).run(context))
        : Way.all(ways).run(context);
  }

  private Proved proved() {
    int lower = summands.values().stream().mapToInt(SummandLeaders::lower).sum();
    int upper = summands.values().stream().mapToInt(SummandLeaders::upper).sum();
    return Proved.ofWeight("distance", lower, upper);
  }
}
