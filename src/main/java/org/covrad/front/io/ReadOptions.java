package org.covrad.front.io;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.covrad.Field;
import org.covrad.front.notation.Characters;
import org.covrad.front.notation.Expression;
import org.covrad.front.notation.FieldNotation;

/**
 * What the user says of a file. It fills in what the file leaves open, and must not contradict it.
 *
 * @param role null if not given
 * @param q null if not given
 * @param modulus its coefficients, lowest first; empty if not given
 * @param format what cannot be detected of the layout
 * @param entries what integers mean; null if not given
 * @param matrix the name or the line of the one matrix to take as it stands; null if not given
 * @param caller whose spelling of these options the messages use
 */
public record ReadOptions(
    Role role,
    Integer q,
    List<Integer> modulus,
    Format format,
    Entries entries,
    String matrix,
    Caller caller) {

  /** What the user may say of a file's layout. */
  public enum Format {
    AUTO,
    COLUMNS,
    ROWS,
    TRANSPOSED,
    BLOCKS,
    HEADER,
    ALIST_COLUMNS_FIRST,
    ALIST_ROWS_FIRST,
    /** Words to decode, so that a single row is never passed over. Users cannot name it. */
    WORDS
  }

  /** What the user may say of the integers in a matrix. */
  public enum Entries {
    DIGITS,
    EXPONENTS
  }

  /** Messages are written with the options of the command line, and put in Python's at the end. */
  public enum Caller {
    COMMAND_LINE,
    PYTHON;

    String spell(String message) {
      return this == COMMAND_LINE
          ? message
          : message
              .replace("give -G or -H", "give role=\"generator\" or role=\"parity_check\"")
              .replaceAll("(?<=give |needs |so )--?(q|modulus)\\b", "$1=")
              .replaceAll("--(format|entries) ([\\w-]+)", "$1=\"$2\"")
              .replaceAll("--matrix (.+?)(?= or --matrix |$)", "matrix=\"$1\"")
              .replace("--code \"cyclic(7, x^3+x+1)\"", "covrad.codes.cyclic(7, \"x^3+x+1\")");
    }
  }

  /** Refuses a q and a modulus that make no field. */
  public ReadOptions {
    modulus = List.copyOf(modulus);
    if (q != null) {
      FieldNotation.of(q, modulus);
    }
  }

  /** Those of a command that has only -q, which may be null. */
  public static ReadOptions forOrder(Integer q) {
    return new ReadOptions(null, q, List.of(), Format.AUTO, null, null, Caller.COMMAND_LINE);
  }

  /** For reading words over a known field, as the rows of a matrix. */
  public static ReadOptions forWords(Field field) {
    List<Integer> modulus = FieldNotation.modulus(field);
    return new ReadOptions(
        Role.GENERATOR, field.order(), modulus, Format.WORDS, null, null, Caller.COMMAND_LINE);
  }

  ReadOptions withRole(Role other) {
    return new ReadOptions(other, q, modulus, format, entries, matrix, caller);
  }

  /** Whether the user says that all rows are one matrix, as they stand. */
  boolean takesRows() {
    return format == Format.ROWS || format == Format.WORDS;
  }

  /** The format that the user names. */
  public static Format parseFormat(String name) {
    String remark = "; every other format is detected from the content";
    return parse("format", name, EnumSet.range(Format.AUTO, Format.ALIST_ROWS_FIRST), remark);
  }

  /** The meaning of integers that the user names, or null for null. */
  public static Entries parseEntries(String name) {
    return name == null ? null : parse("entries", name, EnumSet.allOf(Entries.class), "");
  }

  private static <E> E parse(String option, String name, Set<E> values, String remark) {
    String names = values.toString().toLowerCase(Locale.ROOT).replace('_', '-');
    names = names.substring(1, names.length() - 1);
    int index = List.of(names.split(", ", 0)).indexOf(name);
    String message = "%s must be one of %s, not %s%s";
    Text.NOWHERE.check(index >= 0, message, option, names, Characters.quote(name), remark);
    return List.copyOf(values).get(index);
  }

  /** The coefficients, lowest first, of a modulus written as "x^3+x+1" or as "1,1,0,1". */
  public static List<Integer> parseModulus(String text) {
    List<Integer> modulus = Expression.polynomial(Characters.normalise(text));
    String message =
        "the modulus %s is neither a polynomial such as x^3+x+1 nor its coefficients, lowest first, such as 1,1,0,1";
    Text.NOWHERE.check(modulus != null, message, Characters.quote(text));
    return modulus;
  }
}
