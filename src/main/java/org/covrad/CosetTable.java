package org.covrad;

import java.lang.ref.Cleaner;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BiConsumer;
import org.covrad.code.GivenMatrix;
import org.covrad.core.runtime.Context;
import org.covrad.cosets.decode.Decoder;
import org.covrad.cosets.decode.Syndromes;

/**
 * The weights of all the cosets of a code, for complete maximum-likelihood decoding. It is safe to
 * share between threads. Closing it, or its collection, frees its memory; any use after closing
 * raises {@link IllegalStateException}.
 */
public final class CosetTable implements AutoCloseable {
  private static final Cleaner CLEANER = Cleaner.create();
  private static final int WORDS_PER_TASK = 512;

  private final Field field;
  private final GivenMatrix given;
  private final Options options;
  private final Cleaner.Cleanable release;
  private volatile Decoder decoder;
  private Syndromes syndromes;

  CosetTable(Field field, GivenMatrix given, Decoder decoder, Options options) {
    this.field = field;
    this.given = given;
    this.decoder = decoder;
    this.options =
        options
            .withProgress(fraction -> {})
            .withSeconds(Double.POSITIVE_INFINITY)
            .withoutCheckpoint();
    this.release = CLEANER.register(this, decoder.lease()::close);
  }

  private Decoder open() {
    Decoder open = decoder;
    if (open == null) {
      throw new IllegalStateException("the coset table is closed");
    }
    return open;
  }

  /** R. */
  public int coveringRadius() {
    return open().radius();
  }

  /** The number of cosets of each weight from 0 to R. */
  public List<BigInteger> cosetLeaderDistribution() {
    return open().distribution(options.newContext());
  }

  /** The distance from the word to the code. */
  public int distance(int[] word) {
    return open().distance(field.vector(word, given.code.n, "the word", -1));
  }

  /** The distance from each word to the code. */
  public int[] distance(int[][] words) {
    Decoder open = open();
    int[] distances = new int[words.length];
    forEach(words, options.newContext(), (i, word) -> distances[i] = open.distance(word));
    return distances;
  }

  /** A codeword nearest to the word. */
  public int[] decode(int[] word) {
    return nearest(open(), field.vector(word, given.code.n, "the word", -1), options.newContext());
  }

  /** A nearest codeword for each word. */
  public int[][] decode(int[][] words) {
    Decoder open = open();
    int[][] codewords = new int[words.length][];
    Context context = options.newContext();
    forEach(words, context, (i, word) -> codewords[i] = nearest(open, word, context));
    return codewords;
  }

  private int[] nearest(Decoder open, int[] word, Context context) {
    int[] codeword = open.leader(word, context);
    for (int j = 0; j < codeword.length; j++) {
      codeword[j] = field.arithmetic.subtract(word[j], codeword[j]);
    }
    return codeword;
  }

  private void forEach(int[][] words, Context context, BiConsumer<Integer, int[]> action) {
    context.forEach(
        (words.length + WORDS_PER_TASK - 1L) / WORDS_PER_TASK,
        () ->
            task -> {
              int first = (int) task * WORDS_PER_TASK;
              for (int i = first; i < Math.min(words.length, first + WORDS_PER_TASK); i++) {
                context.checkCancelled();
                action.accept(i, field.vector(words[i], given.code.n, "word", i));
              }
            });
  }

  /**
   * A word of least weight with that syndrome. The syndrome refers to the parity-check matrix that
   * the code was given, with all its rows, or to {@link LinearCode#parityCheckMatrix}.
   *
   * @throws IllegalArgumentException if the given rows are dependent and no word has the syndrome
   */
  public int[] leader(int[] syndrome) {
    int length = syndromes().lengthLike(syndrome.length);
    int[] word = syndromes().wordWith(field.vector(syndrome, length, "the syndrome", -1));
    return open().leader(word, options.newContext());
  }

  private synchronized Syndromes syndromes() {
    if (syndromes == null) {
      syndromes = new Syndromes(given);
    }
    return syndromes;
  }

  /** One leader from each coset of weight R, but no more than {@code limit} of them. */
  public List<int[]> deepHoles(int limit) {
    if (limit < 0) {
      throw new IllegalArgumentException("the limit must not be negative: " + limit);
    }
    return options.answer(context -> open().deepHoles(limit, context));
  }

  @Override
  public void close() {
    decoder = null;
    release.clean();
  }
}
