package org.covrad.front.io.draft;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.covrad.front.io.text.InputException;
import org.covrad.front.io.text.InputLimits;
import org.covrad.front.io.text.Place;
import org.covrad.front.io.text.Token;
import org.covrad.front.notation.Characters;

/** What a file says about a matrix, in its header, its title or the source code around it. */
public final class Claims {
  public static final int UNSTATED = -1;

  /** What an integer means as an entry. */
  public enum Integers {
    /** The base-p digits of an element's coefficients. */
    DIGITS,
    /** An element of the prime field, as in a computer algebra system. */
    PRIME_FIELD,
    /** Q-Extension's "!": an exponent, and q for zero. */
    EXPONENTS,
    /** An exponent, and -1 for zero. */
    POWERS,
    /** Any integer, taken modulo p. */
    RESIDUES,
    /** MatrixMarket's default: a residue in a prime field, otherwise a power. */
    MATRIX_MARKET
  }

  /** The parameters that a title mentions, which may be another code's. */
  public record Mention(long length, long dimension, int line) {}

  /** A table's header: how many columns it labels, and whether a cell for row labels precedes. */
  record Labels(int count, boolean corner, Place place) {}

  /** An identity matrix that is set beside the written one; its size may be unstated. */
  public record Identity(boolean onTheLeft, int size, Place place) {}

  /** Those of the whole file. */
  public final FileHints hints;

  public String name;

  /** The last line of text above the matrix. */
  public String title = "";

  public Role role;

  /** Where the role is stated; null if it is only a default, which the user may override. */
  public Place rolePlace;

  /** The role that the text just above speaks of without stating it, or null. */
  public Role hintedRole;

  public Token roleHint;

  /** The role that the text just above gives a matrix of the dual code, or null. */
  public Role dualRole;

  public FieldClaim field;

  /** The field that was last named above, for a matrix that names none. */
  FieldClaim inherited;

  /** What speaks against a field that is inherited or only loosely claimed, or null. */
  FieldMentions.OtherField otherField;

  /** A modulus that a line of its own states. */
  public FieldClaim modulus;

  /** The variable that holds the field, if the file does not define it. */
  public String unseenField;

  /** The modulus to take if neither the file nor the user gives one; empty for Conway's. */
  public List<Integer> usualModulus = List.of();

  public Integers integers = Integers.DIGITS;

  /** Where the meaning of integers is stated; null if it is a default. */
  public Place integersPlace;

  /** What speaks against MatrixMarket's exponents, or null. */
  public Token digitsHint;

  public boolean transposed;
  public Identity identity;

  /** The line above, if it breaks off in the middle of a formula. */
  public Token prelude;

  /** A factor of the whole matrix, as in GAP's {@code Z(3)^0 * [[...]]}. */
  public Token factor;

  /** Where the shape is stated. */
  public Place header;

  public long rows = UNSTATED;
  public long length = UNSTATED;
  public long dimension = UNSTATED;
  public OptionalInt distance = OptionalInt.empty();

  /** Whether the header is wrong unless a matrix follows it. */
  public boolean promisesMatrix;

  /** Whether the rows may come as one list, to be cut by the stated shape. */
  public boolean mayBeFlat;

  /** Whether a run of digits is one entry for certain, and not a row. */
  public boolean wholeNumbers;

  Labels labels;

  public Mention mention;

  /** A word that the file poses for decoding. */
  public Optional<int[]> word = Optional.empty();

  /** Whether a line that is no comment introduces the matrix. */
  public boolean titled;

  /** The statements that make a G or an H from it, in a way that we cannot follow. */
  public final Map<Role, Token> goesInto = new EnumMap<>(Role.class);

  /** The variables of a script that hold the matrix or its code. */
  public final List<String> variables = new ArrayList<>();

  /** Those of them that hold a code, which no call changes. */
  public final Set<String> codes = new HashSet<>();

  public final List<String> notes = new ArrayList<>();

  /** The first reason why the matrix cannot be read. */
  public InputException fault;

  public Claims(FileHints hints) {
    this.hints = hints;
  }

  /** Looks among the hints so far for another field than a loose one. */
  void weighField() {
    FieldClaim taken = field != null ? field : inherited;
    otherField = taken == null || taken.firm() ? null : hints.fields.namedSince(taken);
  }

  /** Refuses the matrix for text that touches it and is not understood. */
  public void failToFollow(String text, Place place) {
    String piece = Characters.quote(text.strip().replaceAll("\\s+", " "));
    fail(place.error("cannot tell what " + piece + " does to the matrix: print the matrix itself"));
  }

  /** Adds a statement of the field. A firm one outweighs a loose one, and two must agree. */
  public void stateField(FieldClaim stated) {
    boolean binding = stated.firm() && stated.q() != 0;
    if (field == null || !field.firm() || (field.q() == 0 && stated.firm())) {
      field = stated;
    } else if (binding && stated.q() != field.q()) {
      fail(stated.place().error("this field contradicts that of " + field.place()));
    } else if (binding && !List.of().equals(stated.modulus())) {
      field = stated;
    }
  }

  /** Adds a statement of the field's order alone. */
  public void stateOrder(long q, Place place) {
    stateField(
        new FieldClaim((int) Math.min(Integer.MAX_VALUE, Math.max(1, q)), List.of(), place, true));
  }

  /** Adds a statement of the number of rows and of columns, either of which may be unstated. */
  public void stateShape(long height, long width, Place place) {
    header = place;
    rows = height;
    length = width;
    try {
      InputLimits.checkShape(Math.max(1, height), Math.max(1, width), place);
    } catch (InputException tooLarge) {
      fail(tooLarge);
    }
  }

  public void stateRole(Role stated, Place place) {
    role = stated;
    rolePlace = place;
  }

  public void fail(InputException reason) {
    fault = fault == null ? reason : fault;
  }
}
