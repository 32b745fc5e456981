package org.covrad.cosets.farthest;

import java.util.Arrays;
import org.covrad.core.algebra.Space;

/**
 * The search by bits, for a binary code with many words and short blocks. Each level fills one
 * block of a chain of {@link Residuals}, and the blocks so far must keep their distance from every
 * codeword.
 *
 * <p>Only the nearest codewords are kept for that test, so it lets too much pass, never too little.
 * A finished word is checked against them all. Each codeword strikes out the patterns of the next
 * block that come too near to it, 64 at a time.
 */
final class BitTree extends SearchTree {
  /** The most positions in a block. */
  static final int MAX_WIDTH = 22;

  private static final int NEAREST = 256;

  /** The low bits of a pattern, which number the bits of a mask. */
  private static final int LOW = 6;

  /** At 64 p + 32 + r, the mask of the low patterns within distance r of the low pattern p. */
  private static final long[] BALLS = balls();

  private final Residuals chain;
  private final Level[] levels;
  private final int[] starts;
  private final int[] close = new int[2 * NEAREST];
  private final int[] distances;

  private static final class Level {
    int width;

    /** The least distance on the blocks up to this one. */
    int least;

    /** Those of the codewords on this block, by the rows before its own. That row flips them. */
    int[] patterns;

    /** The nearest codewords on the blocks before, in order: their numbers, distances, patterns. */
    final int[] words = new int[NEAREST];

    final int[] distances = new int[NEAREST];
    final int[] near = new int[NEAREST];
    int count;

    /** The patterns that are left, as their high bits and a mask of their low bits. */
    int[] highs;

    long[] masks;
    int live;

    int cursor;
    long untried;
    int choice;
  }

  /** {@code ceilings[i]} limits the agreement on the blocks up to i. */
  BitTree(Residuals chain, int[] ceilings, PrefixOrbits orbits) {
    super(orbits, ceilings.length);
    this.chain = chain;
    levels = new Level[ceilings.length];
    Space space = new Space(chain.code.field);
    for (int i = 0, length = 0; i < levels.length; i++) {
      Level level = new Level();
      levels[i] = level;
      level.width = chain.length(i);
      length += level.width;
      level.least = length - ceilings[i];
      long[] rows = new long[i];
      for (int row = 0; row < i; row++) {
        for (int point : chain.blocks[i]) {
          int bits = chain.code.multiplicities[point];
          rows[row] = rows[row] << bits | chain.code.rows[row][point] * ((1L << bits) - 1);
        }
      }
      level.patterns = Multiset.span(space, rows);
      level.highs = new int[1 << Math.max(0, level.width - 1 - LOW)];
      level.masks = new long[level.highs.length];
    }
    starts = new int[chain.code.length + 2];
    distances = new int[chain.code.size()];
  }

  private static long[] balls() {
    long[] balls = new long[64 * 64];
    for (int centre = 0; centre < 64; centre++) {
      for (int pattern = 0; pattern < 64; pattern++) {
        balls[64 * centre + 32 + Integer.bitCount(centre ^ pattern)] |= 1L << pattern;
      }
      for (int i = 64 * centre + 33; i < 64 * centre + 64; i++) {
        balls[i] |= balls[i - 1];
      }
    }
    return balls;
  }

  @Override
  boolean open(int index) {
    Level level = levels[index];
    work += 100;
    if (index == 0) {
      level.count = 1;
      reset(0);
      strike(level, 0, Math.max(0, level.least));
      return level.live > 0;
    }
    // Most choices end by the few codewords that leave the block almost no freedom.
    int done = level.least - level.width / 2 + 1;
    if (!strikeClosest(index, done)) {
      return false;
    }
    listNearest(levels[index - 1], level);
    for (int j = 0; j < level.count && level.distances[j] < level.least && level.live > 0; j++) {
      if (level.distances[j] > done) {
        strike(level, level.near[j], level.least - level.distances[j]);
      }
    }
    return level.live > 0;
  }

  /** Adding the block's row flips all its bits, so the top one may be zero. */
  private void reset(int index) {
    Level level = levels[index];
    if (index < orbits.blocks) {
      int pattern = 0;
      for (int point : chain.blocks[index]) {
        pattern = 2 * pattern + prescribed[point];
      }
      level.live = 1;
      level.highs[0] = pattern >> LOW;
      level.masks[0] = 1L << (pattern & 63);
      return;
    }
    level.live = level.highs.length;
    work += 2L * level.live;
    for (int i = 0; i < level.live; i++) {
      level.highs[i] = i;
    }
    Arrays.fill(level.masks, level.width > LOW ? -1 : (1L << (1 << (level.width - 1))) - 1);
  }

  /** Strikes with the codewords up to that distance, and says whether any pattern is left. */
  private boolean strikeClosest(int index, int most) {
    Level level = levels[index];
    int count = listClosest(levels[index - 1], most);
    int tight = level.least - level.width / 2;
    int parities = 0;
    for (int j = 0; j < count; j++) {
      int distance = close[j] >>> MAX_WIDTH;
      if (distance < tight) {
        return false;
      }
      int pattern = level.patterns[close[j] & ((1 << MAX_WIDTH) - 1)];
      close[j] = distance << MAX_WIDTH | pattern;
      parities |= (distance == tight ? 1 : 0) << (Integer.bitCount(pattern) & 1);
    }
    if (parities == 3 && level.width % 2 == 0) {
      // No pattern is at distance exactly half the width from both an even and an odd one.
      return false;
    }
    reset(index);
    for (int distance = tight; distance <= most && distance < level.least; distance++) {
      for (int j = 0; j < count && level.live > 0; j++) {
        if (close[j] >>> MAX_WIDTH == distance) {
          strike(level, close[j] & ((1 << MAX_WIDTH) - 1), level.least - distance);
        }
      }
    }
    return level.live > 0;
  }

  /** Lists the distances and numbers of the codewords up to that distance, and counts them. */
  private int listClosest(Level above, int most) {
    int row = above.patterns.length;
    int count = 0;
    int j = 0;
    for (; j < above.count && above.distances[j] <= most; j++) {
      int apart = Integer.bitCount(above.near[j] ^ above.choice);
      int plain = above.distances[j] + apart;
      int flipped = above.distances[j] + above.width - apart;
      close[count] = plain << MAX_WIDTH | above.words[j];
      count += (plain - most - 1) >>> 31;
      close[count] = flipped << MAX_WIDTH | above.words[j] | row;
      count += (flipped - most - 1) >>> 31;
    }
    work += 4L * (j + count);
    return count;
  }

  /** Each codeword above gives two, without and with that block's row. Counting sorts them. */
  private void listNearest(Level above, Level level) {
    work += 20L * above.count;
    Arrays.fill(starts, 0);
    for (int j = 0; j < above.count; j++) {
      int apart = Integer.bitCount(above.near[j] ^ above.choice);
      starts[above.distances[j] + apart + 1]++;
      starts[above.distances[j] + above.width - apart + 1]++;
    }
    for (int distance = 1; distance < starts.length; distance++) {
      starts[distance] += starts[distance - 1];
    }
    for (int j = 0; j < above.count; j++) {
      int apart = Integer.bitCount(above.near[j] ^ above.choice);
      int word = above.words[j];
      place(level, word, above.distances[j] + apart);
      place(level, word + above.patterns.length, above.distances[j] + above.width - apart);
    }
    level.count = Math.min(NEAREST, 2 * above.count);
  }

  private void place(Level level, int word, int distance) {
    int place = starts[distance]++;
    if (place < NEAREST) {
      level.words[place] = word;
      level.distances[place] = distance;
      level.near[place] = level.patterns[word];
    }
  }

  /** Keeps the patterns that are at least that far from this one and from its complement. */
  private void strike(Level level, int pattern, int gap) {
    int[] highs = level.highs;
    long[] masks = level.masks;
    int high = pattern >> LOW;
    int inner = 64 * (pattern & 63) + 32 + Math.min(gap, level.width) - 1;
    int outer = 64 * (pattern & 63) + 32 + Math.max(0, level.width - gap);
    int kept = 0;
    for (int i = 0; i < level.live; i++) {
      int apart = Integer.bitCount(highs[i] ^ high);
      long mask = masks[i] & BALLS[outer - apart] & ~BALLS[inner - apart];
      masks[kept] = mask;
      highs[kept] = highs[i];
      kept += (int) ((mask | -mask) >>> 63);
    }
    work += 30 + 4L * level.live;
    level.live = kept;
  }

  @Override
  void rewind(int index) {
    levels[index].cursor = -1;
    levels[index].untried = 0;
  }

  @Override
  boolean advance(int index) {
    Level level = levels[index];
    work += 2;
    if (level.untried == 0) {
      if (level.cursor + 1 == level.live) {
        return false;
      }
      level.untried = level.masks[++level.cursor];
    }
    level.choice = level.highs[level.cursor] << LOW | Long.numberOfTrailingZeros(level.untried);
    level.untried &= level.untried - 1;
    return true;
  }

  @Override
  double choices(int index) {
    Level level = levels[index];
    int count = 0;
    for (int i = 0; i < level.live; i++) {
      count += Long.bitCount(level.masks[i]);
    }
    return count;
  }

  @Override
  boolean isFar() {
    distances[0] = 0;
    for (Level level : levels) {
      int known = level.patterns.length;
      int least = Integer.MAX_VALUE;
      work += 6L * known;
      for (int word = 0; word < known; word++) {
        int apart = Integer.bitCount(level.patterns[word] ^ level.choice);
        distances[known + word] = distances[word] + level.width - apart;
        distances[word] += apart;
        least = Math.min(least, Math.min(distances[word], distances[known + word]));
      }
      if (least < level.least) {
        return false;
      }
    }
    return true;
  }

  @Override
  int[][] word() {
    int[][] word = new int[chain.code.points()][2];
    for (int i = 0; i < levels.length; i++) {
      int bit = levels[i].width;
      for (int point : chain.blocks[i]) {
        for (int copy = 0; copy < chain.code.multiplicities[point]; copy++) {
          word[point][levels[i].choice >> --bit & 1]++;
        }
      }
    }
    return word;
  }
}
