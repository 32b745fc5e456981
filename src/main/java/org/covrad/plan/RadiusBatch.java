package org.covrad.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.covrad.code.Structure;
import org.covrad.core.algebra.Isometry;
import org.covrad.core.algebra.SystematicCode;
import org.covrad.core.runtime.Context;
import org.covrad.core.runtime.Limits;
import org.covrad.core.slabs.SlabJob;
import org.covrad.core.slabs.SlabRunner;
import org.covrad.core.slabs.Tally;
import org.covrad.cosets.Method;

/**
 * A batch of codes for a cluster: each slab is one code, and its tally's witness is the radius.
 *
 * @param forced the method that must run, or null
 */
public record RadiusBatch(
    List<SystematicCode> codes, List<List<Isometry>> automorphisms, Method forced, int hint)
    implements SlabJob {

  /** Fills in the radii that the request's cluster finds. A code that it refuses gets -1. */
  public static int[] run(
      List<RadiusQuestions> batch, int[] radii, Request request, Context context) {
    var codes = batch.stream().map(each -> each.structure.code).toList();
    var maps = batch.stream().map(each -> each.structure.given).toList();
    SlabJob job = new RadiusBatch(codes, maps, request.forced().orElse(null), request.hint());
    SlabRunner cluster = request.slabs().runner();
    cluster.run(job, i -> false, (tally, i) -> radii[(int) i] = (int) tally.witness(), context);
    return radii;
  }

  @Override
  public String layout() {
    return "the radii of " + codes.size() + " codes";
  }

  @Override
  public long count() {
    return codes.size();
  }

  /** Each code reserves its own tables. */
  @Override
  public long bytes() {
    return 0;
  }

  @Override
  public LongFunction<Tally> newWorker(Context context) {
    Request request = Request.plain(Optional.ofNullable(forced), hint);
    return number -> {
      Structure code = new Structure(codes.get((int) number), automorphisms.get((int) number));
      Context each = context.step(context.threads(), context.memory());
      try {
        return new Tally(new long[0], new RadiusQuestions(code).radius(request, each));
      } catch (Limits.Exceeded | IllegalArgumentException refused) {
        return new Tally(new long[0], -1);
      }
    };
  }
}
