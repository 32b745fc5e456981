package org.covrad.front.gateway;

import org.covrad.CosetTable;

/** The calls on a coset table. */
final class TableCalls {
  private TableCalls() {}

  static Object run(Call call) {
    CosetTable table = call.kept("coset table", CosetTable.class);
    double seconds = call.seconds("time_limit");
    return switch (call.name()) {
      case "table.distance" -> table.distance(call.matrix(0, table.field(), "word"), seconds);
      case "table.decode" -> table.decode(call.matrix(0, table.field(), "word"), seconds).bytes;
      case "table.leader" ->
          table.leaders(call.integer("rows"), i -> call.row(0, i), seconds).bytes;
      case "table.coset_leader_distribution" -> table.cosetLeaderDistribution();
      case "table.deep_holes" -> table.deepHoles(call.integer("limit"), seconds);
      default -> throw call.unknown();
    };
  }
}
