package org.covrad.core.kernel;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The vector shapes of all kernels. Only load it where the vector module is present. */
final class Shapes {
  /** No kernel uses wider vectors than this, and rows are padded to it. */
  private static final int MAX_BITS = 512;

  static final int BITS = Math.min(MAX_BITS, IntVector.SPECIES_PREFERRED.vectorBitSize());
  static final VectorShape SHAPE = VectorShape.forBitSize(BITS);

  /**
   * The species for byte kernels. Java 17 has no instruction for a 512-bit byte shuffle without
   * VBMI, and its fallback is a hundred times slower.
   */
  static final VectorSpecies<Byte> BYTES =
      BITS == MAX_BITS && !hasByteShuffles()
          ? ByteVector.SPECIES_256
          : VectorSpecies.of(byte.class, SHAPE);

  /**
   * A vector that is carried round a loop, or reinterpreted, has no exact class for the compiler
   * unless it is cast to one of these. It would go by a profile, which an early compilation lacks.
   */
  static final Class<? extends ByteVector> BYTE = ByteVector.zero(BYTES).getClass();

  static final Class<? extends IntVector> INT_OF_BYTES =
      IntVector.zero(BYTES.withLanes(int.class)).getClass();

  private Shapes() {}

  private static boolean hasByteShuffles() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines.anyMatch(line -> line.contains("avx512vbmi"));
    } catch (IOException unknown) {
      return false;
    }
  }
}
