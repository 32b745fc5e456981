package org.covrad.front.io.draft;

import java.util.List;
import org.covrad.front.io.text.Place;
import org.covrad.front.io.text.Token;

/** Settles a matrix's role from what the file states, the user's option, and its name. */
final class RoleResolver {
  private RoleResolver() {}

  static Role choose(Claims claims, ReadOptions options, Place start, List<String> notes) {
    Role given = options.role();
    String option = options.caller().role;
    Role own = claims.role != null ? claims.role : claims.hintedRole;
    if (claims.rolePlace != null && given != null && given != own) {
      throw claims.rolePlace.error(
          "the file says that this is a " + own + ", but a " + given + " was asked for");
    }
    boolean disputed =
        claims.rolePlace == null && claims.hintedRole != null && claims.hintedRole != own;
    if (given == null) {
      if (claims.dualRole != null && claims.rolePlace == null && own != claims.dualRole.other()) {
        throw claims.roleHint.against("the code or its dual is meant", option);
      }
      if (disputed) {
        throw claims.roleHint.against("this is a " + own, option);
      }
      if (claims.role == null) {
        throw start.error(
            "the file does not say whether this is a generator or a parity-check matrix: give "
                + option);
      }
      return own;
    }
    if (claims.role == null && claims.goesInto.containsKey(given)) {
      Token statement = claims.goesInto.get(given);
      throw statement.error("makes the " + given + " from this one: print the matrix that results");
    }
    if (own == null || own == given || options.format() == ReadOptions.Format.WORDS) {
      return given;
    }
    String matrix = start.line() == 0 ? "the matrix" : "the matrix of line " + start.line();
    if (!claims.hints.roles.contains(given)) {
      if (!claims.variables.isEmpty() || claims.role == null) {
        notes.add(matrix + " is labelled as a " + own + ", but was read as a " + given);
      }
      return given;
    }
    // One option cannot be meant for matrices of both roles.
    if (claims.role == null || disputed) {
      String advice = ", and the file has both kinds: write G = or H = before each";
      throw claims.roleHint.error("speaks of a " + claims.hintedRole + advice);
    }
    notes.add(matrix + " was read as a " + own + ", as the file names both kinds");
    return own;
  }
}
