package org.covrad.cosets.sums;

import java.lang.ref.SoftReference;
import java.util.function.LongFunction;
import org.covrad.core.runtime.Context;
import org.covrad.core.slabs.SlabJob;
import org.covrad.core.slabs.Tally;
import org.covrad.core.slabs.TopDigits;
import org.covrad.cosets.Part;
import org.covrad.cosets.SumBuckets;

/**
 * The marking of sums as a job. Slab i is the syndromes whose top digits, in the {@link SlabBasis},
 * are a multiple of the point of rank i. All the workers of a JVM read the same tables.
 */
final class SumSlabs implements SlabJob {
  static final String KIND = "sums";
  private static final long serialVersionUID = 1;

  private final Part part;
  private final SumsCut cut;
  private final int limit;
  private final long work;

  /** A Spark executor keeps the job, and so the tables, between tasks, unless it needs the room. */
  private transient SoftReference<Tables> kept;

  private static final class Tables {
    final SlabColumns columns;
    final SumBuckets[] byTerms;

    Tables(Part part, SumsCut cut, Context context) {
      columns = new SlabColumns(part, cut.top(), context);
      byTerms = new SumBuckets[cut.terms()];
      for (int i = 0; i < byTerms.length; i++) {
        byTerms[i] = columns.sums(i + 1, context);
      }
    }
  }

  /** A slab is given up if it has a coset above {@code limit}, or takes more than that work. */
  SumSlabs(Part part, SumsCut cut, int limit, long work) {
    this.part = part;
    this.cut = cut;
    this.limit = limit;
    this.work = work;
  }

  /** The same job, with the same tables, for slabs that may go further. */
  SumSlabs allowing(int newLimit, long newWork) {
    SumSlabs job = new SumSlabs(part, cut, newLimit, newWork);
    job.kept = kept;
    return job;
  }

  @Override
  public String layout() {
    return TopDigits.layout(KIND, cut.top());
  }

  @Override
  public long count() {
    return part.space.theta(cut.top()) + 1;
  }

  @Override
  public long bytes() {
    return (long) cut.workerBytes(part);
  }

  @Override
  public long sharedBytes() {
    return (long) cut.sharedBytes(part);
  }

  @Override
  public boolean threaded() {
    return false;
  }

  @Override
  public void prepare(Context context) {
    tables(context);
  }

  private synchronized Tables tables(Context context) {
    Tables tables = kept == null ? null : kept.get();
    if (tables == null) {
      tables = new Tables(part, cut, context);
      kept = new SoftReference<>(tables);
    }
    return tables;
  }

  SumMarker newMarker(Context context) {
    Tables tables = tables(context);
    return new SumMarker(tables.columns, part.r, tables.byTerms, context);
  }

  @Override
  public LongFunction<Tally> newWorker(Context context) {
    SumMarker marker = newMarker(context);
    return slab -> marker.tally(slab, limit, work);
  }
}
