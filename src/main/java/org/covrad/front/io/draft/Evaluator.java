package org.covrad.front.io.draft;

import java.util.Arrays;
import java.util.List;
import org.covrad.Field;
import org.covrad.front.io.draft.Claims.Integers;
import org.covrad.front.io.text.InputException;
import org.covrad.front.io.text.Token;
import org.covrad.front.notation.Expression;
import org.covrad.front.notation.Expression.Term;
import org.covrad.front.notation.FieldNotation;

/** Evaluates one matrix's entries in its field. */
final class Evaluator {
  private static final int UNKNOWN = -1;

  private final Field field;
  private final Integers integers;
  private final ElementNames symbols;
  private final int q;
  private final int p;
  private String rootName;
  private int conwayRoot;

  /** The option to ask for at an entry that is not binary; null if GF(2) is no mere default. */
  private final String fieldOption;

  /** The entry in hand, and its row and column from 1, for messages. A factor has row 0. */
  private Token entry;

  private int row;
  private int column;

  /** The largest value in the matrix. */
  int largest;

  Evaluator(Field field, Integers integers, ElementNames symbols, String fieldOption) {
    this.field = field;
    this.integers = integers;
    this.symbols = symbols;
    this.fieldOption = fieldOption;
    this.q = field.order();
    this.p = field.characteristic();
  }

  /** Replaces each cell, in place, by its token's value times the factor, which may be null. */
  void evaluate(int[][] rows, List<Token> tokens, Token factor) {
    int scalar = factor == null ? 1 : value(factor);
    int[] values = new int[tokens.size()];
    Arrays.fill(values, UNKNOWN);
    for (int[] cells : rows) {
      row++;
      for (int j = 0; j < cells.length; j++) {
        if (values[cells[j]] == UNKNOWN) {
          column = j + 1;
          values[cells[j]] = field.multiply(scalar, value(tokens.get(cells[j])));
          largest = Math.max(largest, values[cells[j]]);
        }
        cells[j] = values[cells[j]];
      }
    }
  }

  private int value(Token token) {
    entry = token;
    Expression sum = Expression.parse(token.text());
    if (fieldOption != null && (sum == null || !sum.isBit())) {
      throw refusal("is not 0 or 1, and the file names no field: give " + fieldOption);
    }
    if (sum == null) {
      throw refusal("is too large to be an element of a field");
    }
    // A dot is zero even where 0 is an exponent.
    return token.text().equals(".") ? 0 : evaluate(sum);
  }

  private InputException refusal(String why) {
    return entry.error(row == 0 ? why : "(row " + row + ", entry " + column + ") " + why);
  }

  private InputException outside(String why) {
    return refusal("is not an element of GF(" + q + ")" + why);
  }

  private int integer(long value) {
    return switch (integers) {
      case DIGITS -> {
        if (value >= q || value <= (p == q ? -q : -1)) {
          throw outside(", whose elements are 0 to " + (q - 1));
        }
        yield Math.floorMod(value, q);
      }
      case PRIME_FIELD -> primeElement(value);
      case EXPONENTS -> value == q ? 0 : exponential(value, q);
      case POWERS -> value == -1 ? 0 : exponential(value, -1);
      case RESIDUES, MATRIX_MARKET -> Math.floorMod(value, p);
    };
  }

  private int primeElement(long value) {
    if (value >= p || value <= -p) {
      throw outside(", where in this notation an integer is from 0 to " + (p - 1));
    }
    return Math.floorMod(value, p);
  }

  private int exponential(long exponent, int zero) {
    if (exponent < 0 || exponent >= q) {
      throw outside(", where an entry is an exponent below " + q + ", or " + zero + " for zero");
    }
    if (p != q && field.primitiveElement() != FieldNotation.root(field)) {
      throw refusal("is an exponent, but the modulus is not primitive");
    }
    return field.power(field.primitiveElement(), exponent);
  }

  private int evaluate(Expression sum) {
    if (sum.isInteger()) {
      return integer(sum.integer());
    }
    int value = 0;
    for (Term term : sum.terms()) {
      int base = term.name() != null ? named(term, sum) : term.order() > 0 ? gap(term.order()) : 1;
      if (base == 0 && term.exponent() < 0) {
        throw refusal("divides by zero");
      }
      int power = field.power(base, term.exponent());
      value = field.add(value, field.multiply(primeElement(term.coefficient()), power));
    }
    return value;
  }

  private int gap(int order) {
    long power = order;
    while (order > 1 && power < q) {
      power *= order;
    }
    if (power != q) {
      throw outside(", which has no subfield GF(" + order + ")");
    }
    conwayRoot = conwayRoot == 0 ? FieldNotation.conwayRoot(field) : conwayRoot;
    return field.power(conwayRoot, (q - 1) / (order - 1));
  }

  private int named(Term term, Expression sum) {
    String name = term.name();
    ElementNames.Meaning meaning = symbols.meaning(name);
    if (meaning != null && meaning.value() != null) {
      return evaluate(meaning.value());
    }
    if (meaning != null && meaning.field() == null) {
      throw refusal("uses " + name + ", whose definition covrad cannot follow");
    }
    if (p == q || !symbols.isKnown(name)) {
      throw outside("");
    }
    if (meaning != null && meaning.field().q() != q && meaning.field().q() != 0) {
      throw outside(": " + name + " generates GF(" + meaning.field().q() + ")");
    }
    if (meaning == null && name.matches("z\\d+") && !name.equals("z" + field.degree())) {
      throw outside(", whose generator Sage calls z" + field.degree());
    }
    if (rootName != null && !rootName.equals(name)) {
      throw refusal("uses " + name + ", but the field's generator is called " + rootName);
    }
    rootName = name;
    // No program prints a higher power: it is the sign of a larger field than we were told of.
    long highest = sum.terms().size() > 1 && meaning == null ? field.degree() - 1 : q - 1;
    if (Math.abs(term.exponent()) > highest && meaning == null) {
      throw outside(", where this power of " + name + " would have been reduced");
    }
    return FieldNotation.root(field);
  }
}
