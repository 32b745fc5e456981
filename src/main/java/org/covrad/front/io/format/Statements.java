package org.covrad.front.io.format;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covrad.front.io.draft.Claims;
import org.covrad.front.io.draft.FieldClaim;
import org.covrad.front.io.draft.Pending;
import org.covrad.front.io.text.InputLimits;
import org.covrad.front.io.text.Line;
import org.covrad.front.io.text.Place;
import org.covrad.front.io.text.Token;
import org.covrad.front.io.text.Tokens;

/** Cuts source code into statements, and each into the text before its matrix and after it. */
final class Statements {
  private static final Pattern CALL =
      Pattern.compile("(?:[\\w.]{1,40}\\s?[(<!]|return\\b|where\\s+\\w+\\s*(?::=|is\\b))");
  private static final Pattern LIST_OF_ROWS = Pattern.compile("\\[\\s*(?:\\[\\s*[-\\w$]|$)");

  /** What puts a new code in a list. */
  private static final Pattern COLLECTS =
      Pattern.compile(
          "(?:\\w+\\[\\d+\\]\\s*:?=|(?:Append\\(~|Add\\()\\w+,|\\w+\\.append\\()(?=\\s*\\w*Code)");

  private static final Pattern WORD = Pattern.compile("(?<![\\w.\"'])\\p{L}\\w*");

  /** What a line's text turned out to be. */
  enum Kind {
    STATEMENT,
    /** The start of a statement, up to its matrix or to the end of the line. */
    OPENING,
    PROSE
  }

  private final Script script;
  private final Pending pending;
  private final StringBuilder text = new StringBuilder();
  private Place start;

  /** The brackets of calls that are open. */
  private int depth;

  private boolean afterMatrix;
  private boolean inCall;
  private int position;

  /** Whether the statements are the elements of a list of codes or of matrices. */
  boolean inList;

  Statements(Script script, Pending pending) {
    this.script = script;
    this.pending = pending;
  }

  static boolean startsAt(String head) {
    return Script.ASSIGNMENT.matcher(head).lookingAt()
        || CALL.matcher(head).lookingAt()
        || COLLECTS.matcher(head).lookingAt();
  }

  /** Whether a statement has begun and its matrix has not. */
  boolean isBeforeMatrix() {
    return start != null && !afterMatrix;
  }

  /** Whether calls around a matrix are still open. */
  boolean isAfterMatrix() {
    return afterMatrix && depth > 0;
  }

  /** Whether only the matrix has been seen since they were opened, so it may have more rows. */
  boolean mayHaveMoreRows() {
    return text.toString().isBlank();
  }

  /** Where the last read stopped. */
  int position() {
    return position;
  }

  /** Reads up to the statement's matrix, or its end. */
  Kind readBefore(Line line, int from) {
    if (start == null) {
      clear();
      start = line.at(from);
    }
    String source = line.text();
    for (position = from; position < source.length() && !isTooLong(); position++) {
      char c = source.charAt(position);
      if (c == ';' && depth <= 0) {
        position++;
        return finish();
      }
      if ((c == '[' || c == '{') && startsMatrix(line)) {
        open();
        return Kind.OPENING;
      }
      append(c);
    }
    text.append(' ');
    boolean goesOn = depth == 0 ? text.toString().strip().endsWith("!") : depth > 0 && !isTooLong();
    if (goesOn && script.understands(value(), start)) {
      return Kind.OPENING;
    }
    position = source.length();
    return finish();
  }

  private boolean isTooLong() {
    return text.length() > InputLimits.STATEMENT;
  }

  private void append(char c) {
    text.append(c);
    depth += c == '(' || c == '<' ? 1 : c == ')' || c == '>' ? -1 : 0;
  }

  /** The statement without "name =". */
  private String value() {
    Matcher assignment = Script.ASSIGNMENT.matcher(text);
    Matcher collects = COLLECTS.matcher(text);
    return text.substring(
        assignment.lookingAt() ? assignment.end() : collects.lookingAt() ? collects.end() : 0);
  }

  private boolean startsMatrix(Line line) {
    char before = text.length() == 0 ? ' ' : text.charAt(text.length() - 1);
    if (Character.isLetterOrDigit(before) || before == ')' || before == ']') {
      return false; // an index
    }
    String source = line.text();
    Matcher assignment = Script.ASSIGNMENT.matcher(text);
    boolean meant =
        Script.makesCode(value())
            || (depth > 0
                && assignment.lookingAt()
                && RoleNames.roleOf(assignment.group("name")) != null);
    return Surroundings.startsMatrix(line, position, script.symbols())
        && (meant
            || LIST_OF_ROWS.matcher(source).region(position, source.length()).lookingAt()
            || script.understands(value(), start));
  }

  private void open() {
    pending.close();
    Claims claims = pending.next();
    Matcher assignment = Script.ASSIGNMENT.matcher(text);
    String operator = "";
    if (assignment.lookingAt()) {
      operator = assignment.group("operator");
      name(assignment.group("name"), value(), start, claims);
    }
    claims.titled = true;
    script.follow(value(), true, operator, start, claims);
    text.setLength(0);
    afterMatrix = true;
    inCall = depth > 0;
    start = inCall ? start : null;
  }

  /** Reads on after a matrix, to the end of the statement or the line, and returns that index. */
  int readAfter(Line line, int from) {
    if (!isAfterMatrix()) {
      depth = 0;
    }
    afterMatrix = true;
    start = start == null || mayHaveMoreRows() ? line.at(from) : start;
    String source = line.text();
    for (position = from; position < source.length() && !isTooLong(); position++) {
      char c = source.charAt(position);
      boolean endsElement = inList && depth == 0 && (c == ',' || Tokens.isCloser(c));
      if (c == ';' || endsElement) {
        position += c == ';' || c == ',' ? 1 : 0;
        end();
        return position;
      }
      append(source.charAt(position));
    }
    text.append(' ');
    position = source.length();
    if (depth <= 0 || isTooLong()) {
      end();
    }
    return position;
  }

  /** Ends the statement in hand, complete or not. */
  void end() {
    if (isBeforeMatrix()) {
      finish();
    } else if (start != null) {
      Claims claims = pending.isOpen() ? pending.claims() : pending.next();
      if (depth != 0 || isTooLong()) {
        claims.fail(start.error("the brackets around the matrix do not match"));
      } else if (pending.hasStreamed() && !text.toString().isBlank()) {
        pending.current().fail(start.error("this comes too late for the list's earlier matrices"));
      } else {
        script.follow(text.toString(), false, "", start, claims);
      }
      // Rows under a damaged one, or under mere punctuation, are still the same matrix.
      if (inCall || (claims.fault == null && WORD.matcher(text).find())) {
        pending.close();
      }
      clear();
    }
  }

  private void clear() {
    text.setLength(0);
    start = null;
    depth = 0;
    afterMatrix = false;
    inCall = false;
  }

  /** Follows a statement that holds no matrix. */
  private Kind finish() {
    String statement = text.toString().strip();
    Place place = start;
    clear();
    Matcher assignment = Script.ASSIGNMENT.matcher(statement);
    boolean assigns = assignment.lookingAt();
    String value = statement.substring(assigns ? assignment.end() : 0);

    String name = assigns ? assignment.group("name") : null;
    if (name != null && RoleNames.roleOf(name) != null) {
      pending.next().stateRole(null, null); // the title above was about this matrix
    }
    if (pending.claims() != null && statement.startsWith("where")) {
      script.follow(statement, false, "", place, pending.claims());

    } else if (!follow(name, assigns ? assignment.group("operator") : "", value, place)) {
      FieldClaim field = assigns ? script.define(assignment, value, place) : null;
      if (field == null) {
        return Kind.PROSE;
      }
      pending.inherit(field);
    }
    pending.close();
    return Kind.STATEMENT;
  }

  /** Follows a statement for each matrix that it uses, and says whether it uses any. */
  private boolean follow(String name, String operator, String value, Place place) {
    Set<Claims> used = new HashSet<>();
    boolean makesCode = Script.makesCode(value);
    for (Matcher word = WORD.matcher(value); word.find(); ) {
      Claims held = pending.holding(word.group());
      if (held == null || !used.add(held)) {
        continue;
      }
      String before = value.substring(0, word.start());
      String after = value.substring(word.end());
      boolean wraps =
          name != null
              && !(before + after).isBlank()
              && script.understands(before, place)
              && script.understands(after, place);
      if (makesCode || wraps || held.variables.contains(name)) {
        script.follow(before, true, operator, place, held);
        script.follow(after, false, "", place, held);
        if (name != null && held.variables.size() < InputLimits.NESTING) {
          name(name, value, place, held);
        }
      } else if (name != null) {
        if (RoleNames.roleOf(name) != null) {
          held.goesInto.put(RoleNames.roleOf(name), new Token(name + " = " + value.strip(), place));
        }
        noteSkipped(place, held);
      }
    }
    if (used.isEmpty() && makesCode && pending.claims() != null) {
      noteSkipped(place, pending.claims());
    }
    return !used.isEmpty();
  }

  private static void name(String name, String value, Place place, Claims claims) {
    RoleNames.name(name, place, claims);
    if (Script.makesCode(value)) {
      claims.codes.add(name);
    }
  }

  private static void noteSkipped(Place place, Claims held) {
    if (held.notes.isEmpty()) {
      held.notes.add("line " + place.line() + " is not run: each matrix is read as it is written");
    }
  }
}
