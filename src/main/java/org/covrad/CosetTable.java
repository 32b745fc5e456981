package org.covrad;

import java.lang.ref.Cleaner;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.covrad.code.GivenMatrix;
import org.covrad.core.algebra.WordBatch;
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
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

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
    this.options = options.withProgress(fraction -> {});
    this.release = CLEANER.register(this, decoder.lease()::close);
  }

  private Decoder open() {
    Decoder open = decoder;
    if (open == null) {
      throw new IllegalStateException("the coset table is closed");
    }
    return open;
  }

  /** The field of the code. */
  public Field field() {
    return field;
  }

  /** R. */
  public int coveringRadius() {
    return open().radius();
  }

  /** The number of cosets of each weight from 0 to R. */
  public List<BigInteger> cosetLeaderDistribution() {
    return within(UNLIMITED, open()::distribution);
  }

  /** The distance from the word to the code. */
  public int distance(int[] word) {
    return distance(field.batch(word, given.code.n), UNLIMITED)[0];
  }

  /** The distance from each word to the code. */
  public int[] distance(int[][] words) {
    return distance(field.batch(words, given.code.n), UNLIMITED);
  }

  @Internal
  public int[] distance(WordBatch words, double seconds) {
    return within(seconds, context -> open().distances(words, context));
  }

  /** A codeword nearest to the word. */
  public int[] decode(int[] word) {
    return decode(field.batch(word, given.code.n), UNLIMITED).word(0);
  }

  /** A nearest codeword for each word. */
  public int[][] decode(int[][] words) {
    return decode(field.batch(words, given.code.n), UNLIMITED).toArrays();
  }

  /** Overwrites the batch, and returns it. */
  @Internal
  public WordBatch decode(WordBatch words, double seconds) {
    return within(seconds, context -> open().decode(words, context));
  }

  /**
   * A word of least weight with that syndrome. The syndrome refers to the parity-check matrix that
   * the code was given, with all its rows, or to {@link LinearCode#parityCheckMatrix}.
   *
   * @throws IllegalArgumentException if the given rows are dependent and no word has the syndrome
   */
  public int[] leader(int[] syndrome) {
    return leaders(1, i -> syndrome, UNLIMITED).word(0);
  }

  @Internal
  public WordBatch leaders(int count, IntFunction<int[]> syndrome, double seconds) {
    Syndromes solver = syndromes();
    return within(
        seconds,
        context -> {
          IntFunction<int[]> word =
              i -> {
                context.checkCancelled();
                int[] entries = syndrome.apply(i);
                int length = solver.lengthLike(entries.length);
                return solver.wordWith(field.vector(entries, length, "the syndrome", -1));
              };
          return open().leaders(WordBatch.of(field.arithmetic, count, given.code.n, word), context);
        });
  }

  private synchronized Syndromes syndromes() {
    if (syndromes == null) {
      syndromes = new Syndromes(given);
    }
    return syndromes;
  }

  /** One leader from each coset of weight R, but no more than {@code limit} of them. */
  public List<int[]> deepHoles(int limit) {
    return List.of(deepHoles(limit, UNLIMITED).toArrays());
  }

  @Internal
  public WordBatch deepHoles(int limit, double seconds) {
    if (limit < 0) {
      throw new IllegalArgumentException("the limit must not be negative: " + limit);
    }
    return within(seconds, context -> open().deepHoles(limit, context));
  }

  private <T> T within(double seconds, Function<Context, T> question) {
    return options.withSeconds(seconds).answer(question);
  }

  @Override
  public void close() {
    decoder = null;
    release.clean();
  }
}
