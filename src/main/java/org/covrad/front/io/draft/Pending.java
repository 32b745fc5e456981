package org.covrad.front.io.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.covrad.front.io.text.InputException;
import org.covrad.front.io.text.Line;
import org.covrad.front.io.text.Place;

/** The matrix in hand, until the next begins, and the claims about the next. */
public final class Pending {

  private final FileHints hints;
  private final Backlog backlog;

  private final Supplier<ElementNames> names;
  private final List<Draft> drafts = new ArrayList<>();

  /** The last title above the next matrix, and above this one, that may be a damaged row. */
  private Title suspect;

  private Title above;
  private Claims claims;
  private Claims next;
  private ElementNames symbols;
  private boolean open;
  private boolean streamed;

  /** A title that has cut a matrix short, with nothing to show that another was meant to start. */
  private Place interruption;

  /** The last field named, which holds for later matrices that name none. */
  private FieldClaim inherited;

  public Pending(Backlog backlog, FileHints hints, Supplier<ElementNames> names) {
    this.hints = hints;
    this.backlog = backlog;

    this.names = names;
    this.next = new Claims(hints);
  }

  /** Whether no matrix has been seen. */
  public boolean isAtStart() {
    return claims == null && next.header == null && !backlog.everHeldAny();
  }

  /** The claims about the latest matrix that a variable holds, or null. */
  public Claims holding(String variable) {
    return claims != null && claims.variables.contains(variable)
        ? claims
        : backlog.holding(variable);
  }

  /** The claims about the matrix in hand, or null if there is none. */
  public Claims claims() {
    return claims;
  }

  /** The claims about the matrix to come. */
  public Claims next() {
    return next;
  }

  /** Whether further rows would belong to the matrix in hand. */
  public boolean isOpen() {
    return open;
  }

  /** Whether some matrices of the list in hand have been handed out already. */
  public boolean hasStreamed() {
    return streamed;
  }

  /** Whether the matrix in hand has all its header's rows, and no other is announced. */
  public boolean isFull() {
    boolean announced = next.header != null || next.role != null || next.field != null;
    if (claims == null || !claims.promisesMatrix || announced || !next.variables.isEmpty()) {
      return false;
    }
    return claims.rows != Claims.UNSTATED
        ? claims.rows == last().rows.size()
        : claims.dimension * claims.length == last().entries();
  }

  private Draft last() {
    return drafts.get(drafts.size() - 1);
  }

  /** The open matrix, which is begun if there is none. */
  public Draft current() {
    if (!open) {
      if (interruption != null) {
        String advice =
            "if it is a remark, start it with #, and if it is a title, put a blank line above it";
        last().fail(interruption.error("this text stands between two rows; " + advice));
        interruption = null;
        next = new Claims(hints);
        open = true;
        return last();
      }
      next.titled |= isFull(); // What a header has counted is not cut short by any text.
      flush();
      claims = next;
      next = new Claims(hints);
      above = suspect;
      suspect = null;
      symbols = names.get();
      if (claims.prelude != null) {
        claims.failToFollow(claims.prelude.text(), claims.prelude.place());
      }
      claims.inherited = inherited;
      claims.weighField();
      drafts.add(new Draft());
      open = true;
    }
    return last();
  }

  public void close() {
    open = false;
    interruption = null;
  }

  public void nextInList() {
    if (drafts.size() >= Backlog.MAX_MATRICES) {
      hold();
      backlog.release();
      streamed = true;
    }
    drafts.add(new Draft());
  }

  /** Makes a field that a script defines the default for the matrices after it. */
  public void inherit(FieldClaim field) {
    inherited = field.loosened();
  }

  /** Takes note of a title, and says whether it is one: else it is a damaged row of the matrix. */
  public boolean acceptTitle(Title title) {
    if (open && !isFull() && resembles(title, last())) {
      last().fail(title.asDamagedRow());
      return false;
    }
    suspect = !isFull() && title.isSuspect() ? title : suspect;
    next.labels = title.labels();
    return true;
  }

  /** Ends the open matrix at a title. That is a fault if rows follow and nothing explains it. */
  public void interrupt(Line title) {
    boolean unexplained = open && !claims.titled && !title.afterBlank() && !last().nested;
    if (open) {
      interruption = unexplained && drafts.size() == 1 ? title.start() : null;
    }
    open = false;
  }

  private static boolean resembles(Title title, Draft draft) {
    if (draft.rows.isEmpty() || draft.nested) {
      return false;
    }
    Draft.Row row = draft.rows.get(draft.rows.size() - 1);
    return title.resembles(row.cells.length, draft.text(row, 0).length());
  }

  /** Starts the claims afresh at a header. The name and the title above it still hold. */
  public void header(Claims header) {
    close();
    keepPromise();
    header.name = header.name == null ? next.name : header.name;
    header.mention = next.mention;
    if (next.header == null && next.rolePlace != null) {
      header.stateRole(next.role, next.rolePlace);
    }
    next = header;
    suspect = null;
  }

  /** A header with no matrix is the zero code, or else the file has lost the matrix. */
  private void keepPromise() {
    if (!next.promisesMatrix) {
      return;
    }
    flush();
    Claims empty = next;
    if (empty.dimension == 0) {
      empty.stateRole(Role.GENERATOR, empty.header);
    } else if (empty.rows != 0) {
      empty.fail(noMatrix(empty.header.error("no matrix follows this header")));
    }
    backlog.add(new Draft(), empty, new ElementNames());
    backlog.releaseIfDue();
    next = new Claims(hints);
  }

  /** Hands out all that is held, and returns the claims about the matrix to come. */
  public Claims drain() {
    close();
    if (claims != null && claims.field == null) {
      claims.weighField(); // no other matrix follows that the text below could be about
    }
    flush();
    keepPromise();
    backlog.release();
    Claims coming = next;
    next = new Claims(hints);
    return coming;
  }

  /** Hands out all that is held at the end of the file. */
  public void end() {
    Claims last = drain();
    if (!backlog.everHeldAny()) {
      backlog.fail(last.fault != null ? last.fault : noMatrix(null));
    }
  }

  /** Where a matrix is missing, a title that looks like a row was probably meant for one. */
  private InputException noMatrix(InputException cause) {
    return backlog.noMatrix(
        suspect != null && suspect.isRowLike() ? suspect.asDamagedRow() : cause);
  }

  private void flush() {
    if (claims != null) {
      hold();
      backlog.releaseIfDue();
      claims = null;
      streamed = false;
    }
  }

  private void hold() {
    if (claims.field != null && Objects.equals(inherited, claims.inherited)) {
      inherit(claims.field);
    }
    for (Draft draft : drafts) {
      draft.endRow();
      if (above != null && resembles(above, draft)) {
        draft.fail(above.asDamagedRow());
      }
      above = null;
      backlog.add(draft, claims, symbols);
    }
    drafts.clear();
  }
}
