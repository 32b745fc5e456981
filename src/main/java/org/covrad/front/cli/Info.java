package org.covrad.front.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import org.covrad.Covrad;
import org.covrad.EngineInfo;
import org.covrad.Options;
import org.covrad.core.kernel.Simd;
import org.covrad.core.runtime.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "The Java runtime, the vector width, the threads and the memory.")
final class Info implements Root.Action {
  @Option(names = "--json", description = "Print a JSON object.")
  boolean json;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  static void warnIfScalar(Console console) {
    if (!Simd.expected()) {
      console.say("note: this Java runs without its vector module, so large codes are slower");
    }
  }

  @Override
  public void run(Options base, Console console) throws IOException {
    EngineInfo info = Covrad.engineInfo();
    if (json) {
      JsonObject object = new JsonObject();
      object.addProperty("version", info.version());
      object.addProperty("java", info.java());
      object.addProperty("vector_bits", info.vectorBits());
      object.addProperty("scalar_reason", info.vectorBits() > 0 ? null : info.scalarReason());
      object.addProperty("threads", info.threads());
      object.addProperty("memory", info.memory());
      console.out.write(object + "\n");
      return;
    }
    String vectors =
        info.vectorBits() > 0 ? info.vectorBits() + " bits" : "none: " + info.scalarReason();
    console.out.write("covrad " + info.version() + "\nJava: " + info.java() + "\n");
    console.out.write("vectors: " + vectors + "\nthreads: " + info.threads() + "\n");
    console.out.write("memory: " + Limits.bytes((double) info.memory()) + "\n");
  }
}
