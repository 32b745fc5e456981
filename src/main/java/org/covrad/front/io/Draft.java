package org.covrad.front.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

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
  record Parameters(long length, long dimension, int distance, Place place) {}

  /** An identity matrix that is set beside the written one. */
  record Identity(boolean onTheLeft, int size) {}

  /**
   * A field as a file names it. It may turn out to be none, as GF(6) is.
   *
   * @param q 0 if we cannot tell it
   * @param modulus empty if the file gives none, null if it gives one that we cannot follow
   * @param firm whether it is an error for the user to say otherwise
   */
  record Claim(int q, List<Integer> modulus, Place place, boolean firm) {
    static Claim of(int q, Place place) {
      return new Claim(q, List.of(), place, true);
    }

    Claim loosened() {
      return new Claim(q, modulus, place, false);
    }
  }

  Place start;
  Grid grid = new Grid();
  Standing standing = Standing.CODE;
  String name;
  String variable;
  Parameters parameters;
  InputException fault; // The first reason why it cannot be read.

  Role role; // As a phrase, a key or a call states it.
  boolean isMade; // A script makes a code of it, and that gives the role.
  Role namedRole; // As its name or its format suggests. An option outweighs it.
  Token roleDoubt;

  Claim field;
  Token fieldDoubt;
  List<Integer> usualModulus = List.of(); // The default, where that is not Conway's.
  Integers integers = Integers.DIGITS;
  boolean integersStated;
  Token integersDoubt;

  /** What a script has made of each name in its entries: a root, GAP's "Z(4)", or anything else. */
  final Map<String, String> meanings = new HashMap<>();

  long height = -1; // As declared for the written matrix.
  long width = -1;
  boolean oneList; // All entries are in one pair of brackets, so a stated width may cut them.
  Place wrapped; // Where lines may be rows or pieces of a row.
  Place secondBlock; // Where rows start that may be another matrix.
  boolean transposed;
  Identity identity;
  Token factor; // As in GAP's Z(3)^0 * [[...]].
  boolean negated;

  /** The statement that changes it, or makes something of it, in a way that we cannot follow. */
  Token untraced;

  /** The drafts that a script has put it together from. */
  final List<Draft> parts = new ArrayList<>();

  /** The mentions that count for it, if its format leaves the rest of the file no say. */
  FirstPass survey;

  /** What its format does with the code at the end. */
  UnaryOperator<CodeRecord> finish = UnaryOperator.identity();

  Draft(Place start) {
    this.start = start;
  }

  /** What stands for a fault outside any matrix. */
  static Draft faulty(InputException fault) {
    Draft draft = new Draft(Place.NOWHERE);
    draft.survey = new FirstPass();
    draft.fault = fault;
    return draft;
  }

  /** Keeps a fault for when the code is asked for, unless the input is sound. */
  void check(boolean sound, Place place, String why) {
    fault = sound || fault != null ? fault : place.error(why);
  }

  Role ownRole() {
    return role != null ? role : namedRole;
  }

  /** What the option {@code matrix} calls it. */
  String label() {
    return variable != null ? variable : name != null ? name : String.valueOf(start.line());
  }

  /** Adds a statement of the field, or of its modulus. Two that are firm must agree. */
  void state(Claim stated) {
    if (field == null || (!field.firm && stated.q != 0 && stated.q != field.q)) {
      field = stated;
    } else if (stated.firm || stated.q == field.q) {
      boolean silent = List.of().equals(stated.modulus);
      boolean agrees =
          silent
              || List.of().equals(field.modulus)
              || Objects.equals(stated.modulus, field.modulus);
      check(
          agrees && (stated.q == 0 || field.q == 0 || stated.q == field.q),
          stated.place,
          "this field contradicts that of " + field.place);
      field =
          new Claim(
              stated.q != 0 ? stated.q : field.q,
              silent ? field.modulus : stated.modulus,
              stated.place,
              stated.firm || field.firm);
    }
  }
}
