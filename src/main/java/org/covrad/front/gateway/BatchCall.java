package org.covrad.front.gateway;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.covrad.Covrad;
import org.covrad.LinearCode;
import org.covrad.Options;
import org.covrad.TooLargeException;
import org.covrad.core.algebra.WordBatch;

/**
 * One "question" for many codes. Each of the "runs" describes "count" codes in a row that differ
 * only in their matrices' bytes. The "answers" end before the first code that has an "error".
 */
final class BatchCall {
  private record Item(Packed packed, int offset) {}

  private final Call call;
  private final String question;
  private final List<Item> items = new ArrayList<>();
  private final List<Object> answers = new ArrayList<>();

  BatchCall(Call call) {
    this.call = call;
    this.question = call.text("question");
  }

  Object run() {
    Map<String, Object> reply = new HashMap<>(Map.of("answers", answers));
    Options options = call.options();
    try {
      try {
        list();
      } finally {
        // Even if a field is bad, the codes before it are answered.
        askAll(options);
      }
    } catch (IllegalArgumentException | TooLargeException | OutOfMemoryError failure) {
      reply.put("error", Failures.describe(failure));
    }
    return reply;
  }

  private void list() {
    int offset = 0;
    for (Object description : call.list("runs")) {
      Call run = call.part(description);
      Packed packed = Packed.of(run);
      for (int i = run.integer("count"); i > 0; i--, offset += packed.shape().size()) {
        items.add(new Item(packed, offset));
      }
    }
  }

  private void askAll(Options options) {
    if (!call.isDistributed()) {
      Covrad.askEach(items.size(), (i, each) -> ask(items.get(i), each), answers::add, options);
      return;
    }
    List<LinearCode> codes = new ArrayList<>();
    try {
      items.forEach(item -> codes.add(item.packed.code(rows(item))));
    } finally {
      Covrad.coveringRadii(codes, answers::add, options);
    }
  }

  private WordBatch rows(Item item) {
    return item.packed.rows(call.bytes, item.offset);
  }

  private Object ask(Item item, Options options) {
    WordBatch rows = rows(item);
    return CodeCalls.answer(
        question, call, item.packed.tiny(rows), () -> item.packed.code(rows), options);
  }
}
