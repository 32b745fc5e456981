package org.covrad.front.gateway;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.covrad.CosetTable;
import org.covrad.Field;

/** The calls on a coset table. */
final class TableCalls {
  /** Unpacked words take four bytes an entry, outside the memory budget, so few are at a time. */
  private static final int ENTRIES_AT_ONCE = 1 << 19;

  private TableCalls() {}

  static Object run(Call call) throws IOException {
    CosetTable table = call.kept("coset table", CosetTable.class);
    return switch (call.name()) {
      case "table.distance" -> distances(call, table);
      case "table.decode" -> decode(call, table);
      case "table.leader" -> table.leader(Packed.read(call, 1)[0]);
      case "table.coset_leader_distribution" -> table.cosetLeaderDistribution();
      case "table.deep_holes" ->
          Packed.write(
              call.field(),
              call.integer("columns"),
              table.deepHoles(call.integer("limit")).toArray(new int[0][]));
      default -> throw call.unknown();
    };
  }

  private static Object distances(Call call, CosetTable table) throws IOException {
    int[] distances = new int[call.integer("rows")];
    inBlocks(
        call,
        table,
        (words, first) ->
            System.arraycopy(table.distance(words), 0, distances, first, words.length));
    return distances;
  }

  private static Object decode(Call call, CosetTable table) throws IOException {
    Field field = call.field();
    int columns = call.integer("columns");
    List<String> blocks = new ArrayList<>();
    inBlocks(
        call,
        table,
        (words, first) -> blocks.addAll(Packed.blocks(field, columns, table.decode(words))));
    return Packed.describe(field, call.integer("rows"), columns, blocks);
  }

  private static void inBlocks(Call call, CosetTable table, ObjIntConsumer<int[][]> action)
      throws IOException {
    int count = call.integer("rows");
    int step = Math.max(1, ENTRIES_AT_ONCE / call.integer("columns"));
    for (int first = 0; first < count; first += step) {
      int[][] words = Packed.read(call, Math.min(step, count - first));
      try {
        action.accept(words, first);
      } catch (IllegalArgumentException badWord) {
        throw firstBadWord(table, words, first, badWord);
      }
    }
  }

  /** The table numbers words within a block; the user needs their place in the whole batch. */
  private static IllegalArgumentException firstBadWord(
      CosetTable table, int[][] words, int first, IllegalArgumentException found) {
    for (int i = 0; i < words.length; i++) {
      try {
        table.distance(words[i]);
      } catch (IllegalArgumentException e) {
        return new IllegalArgumentException(
            e.getMessage().replace("the word", "word " + (first + i)), e);
      }
    }
    return found;
  }
}
