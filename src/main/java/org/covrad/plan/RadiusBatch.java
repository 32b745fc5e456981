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
import org.covrad.core.slabs.Tally;

/** A batch of codes for a cluster: each slab is one code, and its tally's witness is the radius. */
public final class RadiusBatch implements SlabJob {
  private static final long serialVersionUID = 1;

  private final SystematicCode[] codes;
  private final Isometry[][] automorphisms;

  /** Null if no method is forced. */
  private final String forced;

  private final int hint;

  private RadiusBatch(List<RadiusQuestions> batch, Request request) {
    this.codes = batch.stream().map(each -> each.structure.code).toArray(SystematicCode[]::new);
    this.automorphisms =
        batch.stream()
            .map(each -> each.structure.given.toArray(new Isometry[0]))
            .toArray(Isometry[][]::new);
    this.forced = request.forced().orElse(null);
    this.hint = request.hint();
  }

  /** Fills in the radii that the request's cluster finds. A code that it refuses gets -1. */
  public static int[] run(
      List<RadiusQuestions> codes, int[] radii, Request request, Context context) {
    request
        .slabs()
        .runner()
        .run(
            new RadiusBatch(codes, request),
            number -> false,
            (tally, number) -> radii[(int) number] = (int) tally.witness(),
            context);
    return radii;
  }

  @Override
  public String layout() {
    return "the radii of " + codes.length + " codes";
  }

  @Override
  public long count() {
    return codes.length;
  }

  /** Each code reserves its own tables. */
  @Override
  public long bytes() {
    return 0;
  }

  @Override
  public boolean threaded() {
    return true;
  }

  @Override
  public LongFunction<Tally> newWorker(Context context) {
    Request request = Request.plain(Optional.ofNullable(forced), hint);
    return number -> {
      Structure code = new Structure(codes[(int) number], List.of(automorphisms[(int) number]));
      Context each = context.step(context.threads(), context.memory());
      try {
        return new Tally(new long[0], new RadiusQuestions(code).radius(request, each));
      } catch (Limits.Exceeded | IllegalArgumentException refused) {
        return new Tally(new long[0], -1);
      }
    };
  }
}
