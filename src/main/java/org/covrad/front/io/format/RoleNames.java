package org.covrad.front.io.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covrad.front.io.draft.Claims;
import org.covrad.front.io.draft.Role;
import org.covrad.front.io.text.Place;
import org.covrad.front.io.text.Token;

/** What the name of a matrix, or the line above it, suggests of its role. */
final class RoleNames {
  /** A transposition in mathematical notation, without its braces. */
  static final String TRANSPOSE = "\\^\\s*(?:T|tr?|\\\\top|\\\\intercal)\\b";

  /** Names that leave no doubt: G, H_1, Hx, gen_mat, PARITY_CHECK_MATRIX. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?:(?<generator>G|(?i:generator|gen(?=_?mat)))|H|(?i:pcm|(?:parity_?)?check(?=_?mat)|parity_?check|h(?=_?[xz])))"
              + "(?i:_?(?:mat|matrix|rows|sys|std|[xz]|\\d+)){0,3}");

  private static final Pattern GENERATOR =
      Pattern.compile(
          "(?i:generat(?:or|ing)(?![ _]?poly)|code generated|spanned)|^G_|_G$|^g(?:en)?$");
  private static final Pattern PARITY_CHECK =
      Pattern.compile(
          "(?i:parity[- _]?check(?![ _]?poly)|check[ _]?mat|^parity_?mat)|^H_|_H$|^(?:h|par|parity|checks?)$");

  /** A line that tells of a matrix to be made, or of one that was used. */
  private static final Pattern ELSEWHERE =
      Pattern.compile("(?i)\\b(?:from|into|to|unlike|not) (?:\\w+ ){0,2}(?:gen|par|check|[GH]\\b)");

  /** Talk of the dual code, after which "the code" may be either of the two. */
  static final Pattern DUAL =
      Pattern.compile(
          "(?i)(?<!\\p{L}|self.?|iso.)(?:dual(?!\\p{L}|[- ](?:contain|distance))|orthogonal (?:complement|code))|\\\\(?:perp|bot)\\b|\\^\\W?perp|⊥");

  private RoleNames() {}

  /** The role that a name gives by itself, or null. */
  static Role roleOf(String name) {
    Matcher known = NAME.matcher(name);
    if (!known.matches()) {
      return null;
    }
    return known.group("generator") != null ? Role.GENERATOR : Role.PARITY_CHECK;
  }

  /** Gives a matrix a variable. */
  static void name(String name, Place place, Claims claims) {
    claims.variables.add(name);
    claims.titled = true;
    Role role = roleOf(name);
    if (role != null && claims.role == null) {
      claims.role = role;
    } else if (claims.hintedRole == null && claims.dualRole == null) {
      hint(name, place, claims);
    }
  }

  /** Takes the role that this text speaks of as the latest hint. */
  static void hint(String text, Place place, Claims claims) {
    boolean generator = GENERATOR.matcher(text).find();
    boolean one = generator != PARITY_CHECK.matcher(text).find() && !ELSEWHERE.matcher(text).find();
    Role role = !one ? null : generator ? Role.GENERATOR : Role.PARITY_CHECK;
    claims.dualRole = role != null && DUAL.matcher(text).find() ? role : null;
    claims.hintedRole = claims.dualRole == null ? role : null;
    claims.roleHint = new Token(text, place);
  }
}
