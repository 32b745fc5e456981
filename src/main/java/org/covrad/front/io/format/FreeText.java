package org.covrad.front.io.format;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.covrad.front.io.draft.Claims;
import org.covrad.front.io.draft.PassedOver;
import org.covrad.front.io.draft.Pending;
import org.covrad.front.io.draft.Title;
import org.covrad.front.io.text.Decorations;
import org.covrad.front.io.text.InputLimits;
import org.covrad.front.io.text.Line;
import org.covrad.front.io.text.Lines;
import org.covrad.front.io.text.Token;
import org.covrad.front.io.text.Tokens;

/**
 * The formats that are rows among other lines: it sorts each line into a comment, a header, a
 * title, source code, or rows with or without brackets.
 */
final class FreeText {
  /** "G =", "H:" or "M :=", before the rows themselves or the end of the line. */
  private static final Pattern LABEL =
      Pattern.compile("([A-Za-z]\\w{0,40})\\s*:?=\\s*|([GH])\\s*(?::\\s*|$)");

  private static final Pattern WRAPPED_HEADER =
      Pattern.compile("(?:\\[\\d+\\]:\\s*)?\\[\\d+, \\d+(?:, \\d+)?\\] +[\"A-Z].*");
  private static final Pattern HEADER_TAIL = Pattern.compile(".*\\bGF\\(\\d+(?:\\^\\d+)?\\)");
  private static final Pattern JSON_KEY = Pattern.compile("\"\\s*:\\s*[\\[\\d\"]");

  private static final Pattern SOURCE_CODE = Pattern.compile("=|\\*\\s*\\[");

  private final Lines lines;

  private final Decorations decorations = new Decorations();
  private final Script script;
  private final Pending pending;
  private final Brackets brackets;
  private final Statements statements;
  private final Changes changes;
  private boolean afterGap;
  private boolean afterPrompt;

  FreeText(Lines lines, Script script, Pending pending) {
    this.script = script;
    this.lines = lines;

    this.pending = pending;
    this.brackets = new Brackets(pending, script);
    this.changes = new Changes(script, pending);
    this.statements = new Statements(script, pending);
  }

  /** Whether another format could start at the next line. */
  boolean isBetweenMatrices() {
    return !brackets.isOpen() && decorations.openComment() == null && !statements.isBeforeMatrix();
  }

  /** Makes way for another format, and returns what the titles above it have said. */
  Claims yieldTo() {
    endMatrix();

    return pending.drain();
  }

  void end() {
    if (decorations.openComment() != null) {
      pending.current().fail(decorations.openComment().error("this comment is never closed"));
    }
    endMatrix();

    pending.end();
  }

  private void endMatrix() {
    brackets.reset();
    statements.end();
    pending.close();
  }

  void readLine() {
    if (isBetweenMatrices() && !statements.isAfterMatrix() && Latex.startsAt(lines)) {
      endMatrix();
      new Latex(lines, pending).read();
      return;
    }
    Line whole = lines.next();
    afterGap |= whole.afterBlank();
    boolean commented = decorations.openComment() != null;
    Line line = decorations.strip(whole);
    if (line.indent() == line.text().length()) {
      afterGap = true;
      boolean comment = !commented && whole.isComment();
      if (comment && !brackets.isOpen() && Prose.readComment(whole, pending.next())) {
        endMatrix();
      }
      return;
    }

    if (!readHeader(line)) {
      Claims claims = pending.isOpen() ? pending.claims() : pending.next();
      if (claims.integersPlace != null && line.text().contains("}")) {
        // Some programs end Q-Extension's rows with a brace.
        line = line.withText(line.text().replaceFirst("(?<=[\\d,])\\s?\\};?\\s*$", ""));
      }
      if (pending.isOpen() && pending.isFull() && !brackets.isOpen()) {
        List<String> tokens = Tokens.split(line).stream().map(Token::text).toList();
        if (PassedOver.width(tokens, claims, script.symbols()) != claims.length) {
          endMatrix(); // A surplus row is a fault of this matrix, and anything else is not its own.
        }
      }
      for (int i = 0; i < line.text().length(); ) {
        i = read(line, Tokens.skipSpaces(line.text(), i));
      }
    }
    afterGap &= !pending.isOpen();
    afterGap |= BareRows.isFiller(line.text(), 0, line.text().length());
    afterPrompt = decorations.wasPrompted();
  }

  private boolean readHeader(Line line) {
    if (Tokens.isDigit(line.text().charAt(line.indent()))) {
      return false;
    }
    String head = line.head(0);
    if (!Prose.isHeader(head)) {
      String tail =
          head.contains("] ") && WRAPPED_HEADER.matcher(head).matches() ? lines.head(0) : "";
      if (!HEADER_TAIL.matcher(tail).matches()
          || Prose.isHeader(tail)
          || !Prose.isHeader(head + " " + tail)) {
        return false;
      }
      head += " " + lines.next().head(0);
    }
    statements.inList |= brackets.openList();
    endMatrix();
    pending.header(Prose.readHeader(head, line.start(), pending.next().hints));
    return true;
  }

  /** Reads the next part of a line, and returns where it ends. */
  private int read(Line line, int from) {
    String text = line.text();
    if (from == text.length()) {
      return from;
    }
    if (brackets.isOpen()) {
      return readBrackets(line, from);
    }
    if (statements.isBeforeMatrix()) {
      return readStatement(line, from);
    }
    if (statements.isAfterMatrix()) {
      if (statements.mayHaveMoreRows()
          && ("[,".indexOf(text.charAt(from)) >= 0
              || line.head(from).matches("[A-Y]\\w*\\s*!\\s*\\[.*"))) {
        return readBrackets(line, from);
      }
      return statements.readAfter(line, from);
    }
    if (text.charAt(from) == ';' && from > 0 && text.charAt(from - 1) == ';') {
      return from + 1; // GAP's ";;"
    }
    if (Tokens.isCloser(text.charAt(from)) && statements.inList) {
      statements.inList = false;
      return from + 1;
    }
    if (!Tokens.isDigit(text.charAt(from))) {
      String head = line.head(from);
      if (pending.claims() != null
          && !pending.next().titled
          && !line.afterBlank()
          && Surroundings.SEQUEL.matcher(head).matches()) {
        pending.claims().failToFollow(head, line.at(from));
        return text.length();
      }
      if (line.afterBlank() && pending.isOpen() && Surroundings.isMark(head, script.symbols())) {
        return text.length();
      }
      Matcher list = Surroundings.LIST.matcher(ahead(head));
      if (list.lookingAt()) {
        endMatrix();
        statements.inList = true;
        return from + Math.min(list.end(), head.length());
      }
    }
    if (text.charAt(from) == ','
        && pending.isOpen()
        && BareRows.isFiller(text, from, text.length())) {
      brackets.read(line, from, afterGap); // a comma of its own may part two matrices
      return text.length();
    }
    if (BareRows.isFiller(text, from, text.length()) || text.startsWith("[]", from)) {
      return text.startsWith("[]", from) ? from + 2 : text.length();
    }
    if (Surroundings.startsMatrix(line, from, script.symbols())) {
      return readBrackets(line, from);
    }
    if (!Tokens.isOpener(text.charAt(from)) && isRow(line, from)) {
      // In a transcript, a lone small number is the answer to a command.
      if (!afterPrompt
          || decorations.wasPrompted()
          || (line.head(from).length() > 2
              && !Surroundings.ANSWER.matcher(line.head(from)).matches())) {
        BareRows.read(line, from, afterGap, false, pending.current());
      }
      return text.length();
    }
    return readWords(line, from);
  }

  /** The end of a line with the next two, where it stops in the middle of a statement. */
  private String ahead(String head) {
    boolean unfinished = !head.isEmpty() && "=[{|".indexOf(head.charAt(head.length() - 1)) >= 0;
    return unfinished ? head + " " + lines.head(0) + " " + lines.head(1) : head;
  }

  private boolean isRow(Line line, int from) {
    return !(Character.isLetter(line.text().charAt(from))
            && SOURCE_CODE.matcher(line.head(from)).find())
        && BareRows.isRow(line, from, script.symbols());
  }

  private int readBrackets(Line line, int from) {
    int end = brackets.read(line, from, afterGap);
    if (end == line.text().length()) {
      return end;
    }
    statements.readAfter(line, end);
    if (!pending.isOpen()) {
      brackets.reset();
    }
    return statements.position();
  }

  private int readWords(Line line, int from) {
    String text = line.text();
    int refused =
        changes.refuse(line.head(from), line.at(from), decorations.isAnswer(lines.head(0)));
    if (refused > 0) {
      endMatrix();
      return from + refused;
    }
    Matcher label = LABEL.matcher(text).region(from, text.length());
    if (label.lookingAt() && labelsRows(line, label)) {
      // A paper sets "G =" beside the middle row.
      Claims open = pending.isOpen() ? pending.claims() : null;
      boolean bare = label.end() < text.length() && !Tokens.isOpener(text.charAt(label.end()));
      boolean beside = bare && open != null && open.role == null && open.variables.isEmpty();
      if (!beside) {
        endMatrix();
      }
      String name = label.group(label.group(1) != null ? 1 : 2);
      RoleNames.name(name, line.at(from), beside ? pending.claims() : pending.next());
      return label.end();
    }
    return Statements.startsAt(line.head(from))
        ? readStatement(line, from)
        : readTitle(line, from, text.length());
  }

  private boolean labelsRows(Line line, Matcher label) {
    String text = line.text();
    if (label.end() == text.length()) {
      return true;
    }
    if (Tokens.isOpener(text.charAt(label.end()))) {
      return Surroundings.startsMatrix(line, label.end(), script.symbols());
    }
    return "GH".indexOf(text.charAt(label.start())) >= 0
        && Tokens.isDigit(text.charAt(label.end()))
        && BareRows.isRow(line, label.end(), script.symbols());
  }

  private int readStatement(Line line, int from) {
    Statements.Kind kind = statements.readBefore(line, from);
    int end = statements.position();
    if (kind == Statements.Kind.PROSE) {
      return readTitle(line, from, end);
    }
    brackets.reset();
    return kind == Statements.Kind.OPENING && end < line.text().length()
        ? readBrackets(line, end)
        : end;
  }

  private int readTitle(Line line, int from, int to) {
    String text = line.text();
    boolean whole = to == text.length() && from == line.indent();
    String head = text.substring(from, Math.min(to, from + InputLimits.STATEMENT)).strip();

    Matcher declared = Surroundings.DECLARATION.matcher(ahead(line.head(from)));
    if (declared.lookingAt() && !PassedOver.RESULT.matcher(declared.group()).find()) {
      return readDeclaration(line, from, declared);
    }
    Matcher inline = Surroundings.INLINE.matcher(line.head(from));
    if (inline.find()
        && inline.start() > 0
        && inline.start() < to - from
        && !PassedOver.RESULT.matcher(head).find()
        && !JSON_KEY.matcher(head).find()) {
      return readLead(line, from, from + inline.start());
    }
    if (!BareRows.isFiller(text, to, text.length())
        && Tokens.isDigit(text.charAt(Tokens.skipSpaces(text, to)))
        && isRow(line, to)) {
      pending.next().failToFollow(head, line.at(from)); // its semicolon may have ended a row
    }
    String formula =
        head.contains("^") ? Decorations.withoutFonts(head).replaceAll("[{}]", "") : "";
    Matcher transposed = Surroundings.TRANSPOSED_LABEL.matcher(formula.strip());
    pending.next().prelude = null;
    if (transposed.matches()) {
      endMatrix();
      RoleNames.name(transposed.group(1), line.at(from), pending.next());
      pending.next().transposed = true;
      return to;
    }
    if (head.contains("=") && Surroundings.PRELUDE.matcher(head).matches()) {
      pending.next().prelude = new Token(head, line.at(from));
    }
    if (!whole
        || Script.ASSIGNMENT.matcher(head).lookingAt()
        || pending.acceptTitle(new Title(line, script.symbols()))) {
      brackets.reset();
      pending.interrupt(line);
      if (Prose.readTitle(line, head, pending.next()) || !whole) {
        pending.close();
      }
    }
    return to;
  }

  private int readDeclaration(Line line, int from, Matcher declared) {
    endMatrix();
    Prose.readTitle(line, declared.group(1).strip(), pending.next());
    RoleNames.name(declared.group(2), line.at(from), pending.next());
    if (declared.group(4) != null && declared.group(4).matches("\\d{1,9}")) {
      // C would fill short rows with zeros.
      pending.next().stateShape(Claims.UNSTATED, Long.parseLong(declared.group(4)), line.at(from));
    }
    return readBrackets(line, Math.min(line.text().length(), from + declared.end()));
  }

  /** Reads the text before a matrix that starts in the middle of a line, and then the matrix. */
  private int readLead(Line line, int from, int matrix) {
    endMatrix();
    String text = line.text().substring(from, matrix);
    Matcher lead = Surroundings.LEAD.matcher(text);
    boolean understood = lead.find();
    int title = understood && lead.group(1) != null ? lead.start() : text.length();
    Prose.readTitle(line, text.substring(0, title).strip(), pending.next());
    if (!understood) {
      pending.next().failToFollow(text, line.at(from));
    } else if (lead.group(1) != null) {
      RoleNames.name(lead.group(1), line.at(from), pending.next());
    }
    return readBrackets(line, matrix);
  }
}
