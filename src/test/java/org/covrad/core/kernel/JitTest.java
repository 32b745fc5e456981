package org.covrad.core.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.covrad.core.runtime.Warmth;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JitTest {
  /** Machines and JVMs that the tests do not run on, by their flags. */
  @ParameterizedTest
  @CsvSource({
    "17, UseCompiler=true UseSVE=0, ''",
    "17, UseCompiler=true UseSVE=1, -XX:UseSVE=0",
    "21, UseCompiler=true UseSVE=2, ''",
    "21, UseCompiler=true UseJVMCICompiler=true, -XX:-UseJVMCICompiler",
    "21, UseCompiler=true UseJVMCICompiler=false UseAVX=3, ''",
    "17, UseCompiler=true UseAVX=1, AVX2",
    "17, UseCompiler=true TieredStopAtLevel=1 TieredCompilation=false, ''",
    "17, OpenJ9=true, optimising compiler",
  })
  void objectsToWhatCompilesVectorsBadly(int version, String line, String cause) {
    Map<String, String> flags = new HashMap<>();
    for (String flag : line.split(" ", -1)) {
      flags.put(flag.substring(0, flag.indexOf('=')), flag.substring(flag.indexOf('=') + 1));
    }
    String objection =
        new Jit(name -> Optional.ofNullable(flags.get(name)), "mixed mode", version).objection();
    assertEquals(cause.isEmpty(), objection.isEmpty(), objection);
    assertTrue(objection.contains(cause), objection);
  }

  /** Prints the kernels that a JVM takes. */
  public static void main(String[] unused) {
    Warmth.payAll();
    boolean vectors = Simd.worthUsing(1);
    Modulus odd = Modulus.above(3, 0);
    for (Object kernel :
        List.of(
            Butterflies.of(Modulus.above(2, 0), vectors),
            Butterflies.of(odd, vectors),
            Residues.of(odd, vectors))) {
      System.out.print(kernel.getClass().getSimpleName() + " ");
    }
    System.out.print((Simd.bits() > 0) + " " + Simd.hasFma());
  }

  @ParameterizedTest
  @CsvSource({
    "-XX:+UseFMA, VectorWalsh VectorButterflies VectorResidues true true",
    "-XX:-UseFMA, VectorWalsh ScalarButterflies Residues true false",
    "-XX:TieredStopAtLevel=1, ScalarWalsh ScalarButterflies Residues false false",
    "-XX:CompilationMode=quick-only, ScalarWalsh ScalarButterflies Residues false false",
    "-XX:-EnableVectorSupport, ScalarWalsh ScalarButterflies Residues false false",
    "'--limit-modules=jdk.incubator.vector', VectorWalsh VectorButterflies VectorResidues true true",
  })
  void aRealJvmTakesOnlyTheKernelsThatItCompiles(String flag, String kernels) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("@src/main/resources/org/covrad/jvm.options");
    command.addAll(List.of("--add-modules=jdk.incubator.vector", flag));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), getClass().getName()));
    Process jvm = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(jvm.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, jvm.waitFor(), output);
    assertTrue(output.endsWith(kernels), output);
  }
}
