package org.covrad.front.cli;

import com.google.gson.JsonObject;
import java.io.IOException;
import org.covrad.Covrad;
import org.covrad.EngineInfo;
import org.covrad.core.runtime.Limits;
import picocli.CommandLine.Command;

@Command(description = "The Java runtime, the vector width, the threads and the memory.")
final class Info extends Subcommand {
  @Override
  void run() throws IOException {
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
