package org.covrad.front.gateway;

import org.covrad.CosetTable;

/** The calls on a coset table. */
final class TableCalls {
  private TableCalls() {}

  static Object run(Call call) {
    CosetTable table = call.kept("coset table", CosetTable.class);
    double seconds = call.seconds();
    return switch (call.name()) {
      case "table.distance" ->
          Packed.write(table.distance(Shape.words(call, table.field()), seconds));
      case "table.decode" -> table.decode(Shape.words(call, table.field()), seconds).bytes;
      case "table.leader" -> {
        Shape shape = Shape.of(call);
        yield table.leaders(shape.rows(), i -> shape.row(call.bytes, 0, i), seconds).bytes;
      }
      case "table.coset_leader_distribution" -> table.cosetLeaderDistribution();
      case "table.deep_holes" -> Packed.write(table.deepHoles(call.integer("limit"), seconds));
      default -> throw call.unknown();
    };
  }
}
