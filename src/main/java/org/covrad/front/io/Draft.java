package org.covrad.front.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.covrad.LinearCode;

/** A matrix as it is written, and what the file says of it. Null and -1 stand for its silence. */
final class Draft {
  /** Whether it is one of the file's codes. */
  enum Standing {
    CODE,
    SPARE, // A script's matrix without a role, which gives way to those that have one.
    ASIDE, // A flat list or a result, which is a code only if the file holds nothing else.
    PART // of another draft
  }

  /** What an integer means as an entry. */
  enum Integers {
    DIGITS, // The base-p digits of an element's coefficients.
    PRIME_FIELD, // As in a computer algebra system.
    EXPONENTS, // Q-Extension's, with q for zero.
    POWERS, // Exponents with -1 for zero.
    RESIDUES,
    MATRIX_MARKET // Residues in a prime field, and otherwise powers.
  }

  /** A code's n, k and d. */
  record Parameters(long n, long k, int d, Text place) {
    /**
     * The code with the stated d, which is checked when it is computed. The rest is checked now.
     */
    LinearCode imposeOn(LinearCode code) {
      String message = "this gives %s = %d, but the matrix gives a %s";
      place.check(n < 0 || n == code.length(), message, "n", n, code);
      place.check(k < 0 || k == code.dimension(), message, "k", k, code);
      return d > 0 ? code.withStatedDistance(d) : code;
    }
  }

  /** An identity matrix that is set beside the written one. */
  record Identity(boolean onTheLeft, String size) {}

  /**
   * A field as a file names it. It may turn out to be none, as GF(6) is.
   *
   * @param q 0 if we cannot tell it
   * @param modulus empty if the file gives none, null if it gives one that we cannot follow
   * @param firm whether it is an error for the user to say otherwise
   */
  record Claim(int q, List<Integer> modulus, Text place, boolean firm) {
    Claim(int q, Text place, boolean firm) {
      this(q, List.of(), place, firm);
    }

    Claim loosened() {
      return new Claim(q, modulus, place, false);
    }
  }

  Text start;
  Grid grid = new Grid();
  Standing standing = Standing.CODE;
  String name;
  String variable;
  Parameters parameters;
  InputException fault; // The first reason why it cannot be read.

  Role role; // As a phrase, a key or a call states it.
  boolean isMade; // A script makes a code of it, and that gives the role.
  Role namedRole; // As its name or its format suggests. An option outweighs it.
  Text roleDoubt;

  Claim field;
  Text fieldDoubt;
  List<Integer> usualModulus = List.of(); // The default, where that is not Conway's.
  Integers integers = Integers.DIGITS;
  boolean integersStated;
  Text integersDoubt;

  long height = -1; // As declared for the written matrix.
  long width = -1;
  boolean oneList; // All entries are in one pair of brackets, so a stated width may cut them.
  boolean wrapped; // Its lines may be rows, or pieces of a row.
  Text secondBlock; // Where rows start that may be another matrix.
  boolean transposed;
  boolean negated;
  Identity identity;
  Text factor; // As in GAP's Z(3)^0 * [[...]].

  String mark; // Its number in a script.
  final Map<String, String> meanings = new HashMap<>(); // The values of the names in its entries.
  final List<Draft> parts = new ArrayList<>(); // What a script has put it together from.
  Text untraced; // A statement that acts on it in a way that we cannot follow.

  FirstPass survey; // The mentions that count, if its format leaves the rest of the file no say.
  UnaryOperator<CodeRecord> finish = UnaryOperator.identity(); // Its format's last step.

  Draft(Text start) {
    this.start = start;
  }

  /** What stands for a fault outside any matrix. */
  static Draft faulty(InputException fault) {
    Draft draft = new Draft(Text.NOWHERE);
    draft.survey = new FirstPass();
    draft.fault = fault;
    return draft;
  }

  /** Keeps a fault for when the code is asked for, unless the input is sound. */
  void check(boolean sound, Text place, String why, Object... arguments) {
    fault = sound || fault != null ? fault : place.error(why, arguments);
  }

  boolean is(Standing other) {
    return standing == other;
  }

  void promote(Standing from, Standing to) {
    standing = standing == from ? to : standing;
  }

  Role ownRole() {
    return role != null ? role : namedRole;
  }

  /** Gives it a variable, whose name may tell its role. The first of each counts. */
  void call(String other) {
    variable = variable == null && !other.isEmpty() ? other : variable;
    namedRole = namedRole == null ? Heading.roleOf(other) : namedRole;
  }

  /** What the option {@code matrix} calls it. */
  String label() {
    return variable != null ? variable : name != null ? name : String.valueOf(start.line());
  }

  /** Adds a statement of the field, or of its modulus. Two that are firm must agree. */
  void state(Claim next) {
    if (field == null || (!field.firm && next.q != 0 && next.q != field.q)) {
      field = next;
    } else if (next.firm || next.q == field.q) {
      int q = next.q != 0 ? next.q : field.q;
      List<Integer> modulus = List.of().equals(next.modulus) ? field.modulus : next.modulus;
      boolean agrees = List.of().equals(field.modulus) || Objects.equals(modulus, field.modulus);
      String why = "this field contradicts that of line %d";
      check(agrees && (field.q == 0 || field.q == q), next.place, why, field.place.line());
      field = new Claim(q, modulus, next.place, next.firm || field.firm);
    }
  }
}
