package org.covrad.front.gateway;

import org.covrad.CodeSearch;
import org.covrad.LinearCode;

/**
 * The calls of a search for a short code. The shortest code so far is kept apart from the job that
 * searches, so the client can ask for it while that runs, and after cancelling it.
 */
final class SearchCalls {
  private static final class Shortest {
    volatile LinearCode code;
  }

  private SearchCalls() {}

  static Object run(Call call) {
    switch (call.name()) {
      case "search.new" -> call.keep(new Shortest());
      case "search.run" -> {
        Shortest shortest = call.kept("search", Shortest.class);
        search(call).run(call.options(), code -> shortest.code = code);
      }
      case "search.shortest" -> {
        LinearCode code = call.kept("search", Shortest.class).code;
        boolean news =
            code != null && (!call.has("known") || code.length() < call.integer("known"));
        return news ? code : null;
      }
      default -> throw call.unknown();
    }
    return null;
  }

  private static CodeSearch search(Call call) {
    CodeSearch search =
        CodeSearch.of(call.field(), call.integer("redundancy"), call.integer("radius"))
            .withSeconds(call.seconds("seconds"))
            .withSeed(Long.parseLong(call.text("seed")));
    search = call.has("length") ? search.withLength(call.integer("length")) : search;
    return call.has("start") ? search.withStart(call.kept("start", LinearCode.class)) : search;
  }
}
