package org.covrad.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.covrad.code.Component;
import org.covrad.code.Structure;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.algebra.WordBatch;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.SelfCheck;
import org.covrad.words.InformationSet;

/** The codewords nearest to some words, which are the nearest in each summand side by side. */
public final class NearestWords {
  private final Structure structure;
  private final SystematicCode code;
  private final WordBatch words;
  private final Request request;

  public NearestWords(Structure structure, WordBatch words, Request request) {
    this.structure = structure;
    this.code = structure.code;
    this.words = words;
    this.request = request;
  }

  /** The distance from each word to the code. */
  public int[] distances(Context context) {
    return solve(words, false, context);
  }

  /** A nearest codeword for each word, checked for its syndrome and its distance. */
  public WordBatch nearest(Context context) {
    WordBatch codewords = new WordBatch(code.field, words.count, code.n);
    System.arraycopy(words.bytes, 0, codewords.bytes, 0, words.bytes.length);
    int[] distances = solve(codewords, true, context);
    InformationSet set = InformationSet.of(code, context);
    int run = 1 + (1 << 16) / code.n;
    Context silent = context.part(0);
    silent.forEach(
        (words.count + run - 1L) / run,
        () ->
            task -> {
              int[] codeword = new int[code.n];
              for (int i = (int) task * run; i < Math.min(words.count, (task + 1) * run); i++) {
                codewords.read(i, codeword);
                int apart = 0;
                for (int j = 0; j < code.n; j++) {
                  apart += -(codeword[j] ^ words.get(i, j)) >>> 31;
                }
                SelfCheck.require(
                    apart == distances[i] && set.weight(set.reduce(codeword)) == 0,
                    "a word was not decoded to a codeword at its distance");
              }
            });
    return codewords;
  }

  /** With {@code decodes}, each word of the batch becomes a nearest codeword. */
  private int[] solve(WordBatch batch, boolean decodes, Context context) {
    List<Component> components = structure.components(context);
    List<SummandLeaders> summands = new ArrayList<>();
    for (Component component : components) {
      // The words' pieces on the summand's first copy, then those on its second, and so on.
      int length = component.structure().code.n;
      int count = Math.multiplyExact(batch.count, component.copies().size());
      WordBatch own = length == code.n ? batch : new WordBatch(code.field, count, length);
      move(batch, component, own, true, context);
      summands.add(new SummandLeaders(component.structure(), own, decodes, request, context));
    }
    Supplier<List<int[]>> work =
        () -> Way.all(summands.stream().map(SummandLeaders::best).toList()).run(context);
    List<int[]> found =
        batch.count == 1 ? request.proving(() -> proved(summands), work) : work.get();
    int[] distances = new int[batch.count];
    for (int s = 0; s < summands.size(); s++) {
      int[] own = found.get(s);
      for (int first = 0; first < own.length; first += batch.count) {
        for (int i = 0; i < batch.count; i++) {
          distances[i] += own[first + i];
        }
      }
      if (decodes) {
        move(batch, components.get(s), summands.get(s).words, false, context);
      }
    }
    return distances;
  }

  /** Copies the entries on a summand out of the words into their pieces, or back. */
  private static void move(
      WordBatch batch, Component summand, WordBatch pieces, boolean out, Context context) {
    for (int piece = 0; pieces != batch && piece < pieces.count; piece++) {
      context.checkCancelled();
      int i = piece % batch.count;
      int[] positions = summand.copies().get(piece / batch.count);
      for (int j = 0; j < positions.length; j++) {
        if (out) {
          pieces.set(piece, j, batch.get(i, positions[j]));
        } else {
          batch.set(i, positions[j], pieces.get(piece, j));
        }
      }
    }
  }

  private static Proved proved(List<SummandLeaders> summands) {
    int lower = summands.stream().mapToInt(SummandLeaders::lower).sum();
    return Proved.ofWeight(
        "distance", lower, summands.stream().mapToInt(SummandLeaders::upper).sum());
  }
}
