package org.covrad.front.notation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.stream.IntStream;

/** An entry or a modulus, parsed but not yet tied to a field: a sum of terms. */
public record Expression(List<Term> terms) {
  /** A coefficient times a power of a named element or of GAP's Z(order): else null, and 0. */
  public record Term(long coefficient, String name, int order, int exponent) {
    public boolean isConstant() {
      return name == null && order == 0;
    }
  }

  private static final int MAX_LENGTH = 1000;
  private static final int MAX_DEGREE = 16; // That of a modulus.
  private static final String NUMPY = "^np\\.(?:\\w+\\((.*)\\)|(True|False)_)$";
  private static final String NUMBER = "[+-]?\\d{1,40}(?:\\.\\d{0,40})?(?:[eE][+-]?\\d{1,3})?";
  private static final String TERM =
      """
      (?x) (?<sign> [+-]? ) (?: (?<before> \\d{1,9} (?= \\* | [+-] | $ ) | [2-9] ) (?: \\* (?! [+-] | $ ) )? )?
      (?: (?: Z\\( (?<p> \\d{1,9} ) (?: [,^] (?<m> \\d{1,2} ) )? \\) | \\\\? (?<name> [\\p{L}$] \\w*+ (?: \\.1 )? ) )
        (?: \\^ (?: (?<bare> -?\\d{1,9} ) | [({] (?<enclosed> -?\\d{1,9} ) [)}] ) )? (?: \\* (?<after> \\d{1,9} ) )? | (?<= \\d ) ) (?= [+-] | $ )
      """;

  /** The parsed text, or null if it is no integer and no such sum. */
  public static Expression parse(String written) {
    String text = written.length() > MAX_LENGTH ? "" : Regex.replace(written, NUMPY, "$1$2");
    text = Regex.replace(Regex.replace(text, "(?i)^(?:\\.|false)$", "0"), "(?i)^true$", "1");
    if (Regex.fits(text, NUMBER)) {
      BigDecimal number = new BigDecimal(text);
      boolean whole = number.compareTo(BigDecimal.valueOf(number.longValue())) == 0;
      return whole ? new Expression(List.of(new Term(number.longValue(), null, 0, 0))) : null;
    }
    text = text.replace(" ", "").replace("**", "^");
    List<Term> terms = new ArrayList<>();
    Matcher term = Regex.matcher(text, TERM);
    for (; term.lookingAt(); term.region(term.end(), text.length())) {
      long size = (long) number(term, "before") * number(term, "after");
      int order = term.start("p") < 0 ? 0 : FieldNotation.order(term.group("p"), term.group("m"));
      boolean constant = order == 0 && term.start("name") < 0;
      int exponent = constant ? 0 : number(term, "bare") * number(term, "enclosed");
      long coefficient = term.group("sign").equals("-") ? -size : size;
      terms.add(new Term(coefficient, term.group("name"), order, exponent));
    }
    // A sum of integers is a date, a range or a damaged row.
    boolean sound =
        term.regionStart() == text.length() && !terms.stream().allMatch(Term::isConstant);
    return sound ? new Expression(terms) : null;
  }

  private static int number(Matcher term, String group) {
    return term.group(group) == null ? 1 : Integer.parseInt(term.group(group));
  }

  /** The coefficients of a polynomial in one variable, or of a list of them; else null. */
  public static List<Integer> polynomial(String text) {
    if (Regex.fits(text, "\\s*\\[?\\s*-?\\d{1,9}(?:[, ]+-?\\d{1,9}){1,16}\\s*\\]?\\s*")) {
      return Regex.matcher(text, "-?\\d+").results().map(x -> Integer.valueOf(x.group())).toList();
    }
    Expression sum = parse(text.strip());
    List<Term> terms = sum == null || sum.degree() > MAX_DEGREE ? List.of() : sum.terms;
    long names = terms.stream().map(Term::name).filter(Objects::nonNull).distinct().count();
    Predicate<Term> fits =
        x -> x.order == 0 && x.exponent >= 0 && Math.abs(x.coefficient) < 1 << 16;
    if (names != 1 || !terms.stream().allMatch(fits)) {
      return null;
    }
    int[] coefficients = new int[sum.degree() + 1];
    terms.forEach(term -> coefficients[term.exponent] += (int) term.coefficient);
    return IntStream.of(coefficients).boxed().toList();
  }

  int degree() {
    return terms.stream().mapToInt(Term::exponent).max().orElse(0);
  }

  public boolean isInteger() {
    return terms.size() == 1 && terms.get(0).isConstant();
  }

  public long integer() {
    return terms.get(0).coefficient();
  }
}
