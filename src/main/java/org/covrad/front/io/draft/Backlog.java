package org.covrad.front.io.draft;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Supplier;
import org.covrad.front.io.text.InputException;
import org.covrad.front.io.text.Token;

/**
 * The codes that have been found and not yet handed out, and the faults between them. A matrix is
 * held for the rest of the file, which may name its field, make a code of it, or show that it is no
 * code at all. One that speaks for itself is ready at once.
 */
public final class Backlog {
  static final int MAX_MATRICES = 1000;
  private static final long MAX_ENTRIES = 10_000_000;

  private record Held(Draft draft, Claims claims, ElementNames names, boolean isCode) {}

  private final ReadOptions options;
  private final Queue<Supplier<CodeRecord>> ready = new ArrayDeque<>();
  private final List<Held> held = new ArrayList<>();
  private long entries;
  private boolean waiting;

  /** The claims about the last matrix that is a code for certain, or null. */
  private Claims lastCode;

  /** Why what came nearest to a matrix could not be read, in a file without a code. */
  private InputException nearMiss;

  private boolean anyReady;

  public Backlog(ReadOptions options) {
    this.options = options;
  }

  public void add(Draft draft, Claims claims, ElementNames names) {
    boolean isCode =
        options.format() == ReadOptions.Format.WORDS
            || PassedOver.isCode(draft, claims, names, lastCode);
    held.add(new Held(draft, claims, names, isCode));
    entries += draft.entries();
    lastCode = isCode ? claims : lastCode;
    waiting |=
        !claims.variables.isEmpty() || (isCode && !new FieldResolver(claims, options).isSettled());
    if (isCode && (claims.role != null || claims.hintedRole != null)) {
      claims.hints.roles.add(claims.role != null ? claims.role : claims.hintedRole);
    }
  }

  /** Adds a code that waits for nothing, to be built when it is asked for. */
  public void addReady(Supplier<CodeRecord> code) {
    ready.add(code);
    anyReady = true;
  }

  public void fail(InputException fault) {
    addReady(
        () -> {
          throw fault;
        });
  }

  public boolean everHeldAny() {
    return anyReady || !held.isEmpty();
  }

  public boolean hasReady() {
    return !ready.isEmpty();
  }

  public CodeRecord take() {
    return ready.remove().get();
  }

  /** The claims about the latest matrix that a variable holds, or null. */
  Claims holding(String variable) {
    for (int i = held.size() - 1; i >= 0; i--) {
      if (held.get(i).claims().variables.contains(variable)) {
        return held.get(i).claims();
      }
    }
    return null;
  }

  /** Hands out what is held, if nothing is gained by waiting or too much is held. */
  void releaseIfDue() {
    if ((lastCode != null && !waiting) || held.size() >= MAX_MATRICES || entries > MAX_ENTRIES) {
      release();
    }
  }

  public void release() {
    List<Held> codes = new ArrayList<>();
    String note = null;
    for (Held matrix : held) {
      Claims claims = matrix.claims;
      if (matrix.isCode || claims.rolePlace != null) {
        codes.add(matrix);
      } else if (lastCode == null) {
        tryAsCode(matrix);
      } else if (!matrix.draft.tokens.isEmpty()) {
        Token first = matrix.draft.tokens.get(0);
        String label = claims.name != null ? claims.name : claims.title;
        claims.hints.search(
            claims.variables.isEmpty() ? label : claims.variables.get(0),
            first.text(),
            first.place());
        if (note == null && matrix.draft.entries() > 1 && matrix.names.isEntry(first.text())) {
          note = "line " + first.place().line() + " was passed over, as it is no matrix";
        }
      }
    }
    if (note != null && !codes.isEmpty()) {
      codes.get(0).claims().notes.add(note);
    }
    for (Held code : codes) {
      try {
        addReady(Resolver.prepare(code.draft, code.claims, code.names, options));
      } catch (InputException fault) {
        fail(fault);
      }
    }
    held.clear();
    entries = 0;
    waiting = false;
  }

  /** Where a file has nothing better, a doubtful matrix is its code if it can be read. */
  private void tryAsCode(Held matrix) {
    try {
      CodeRecord code = Resolver.prepare(matrix.draft, matrix.claims, matrix.names, options).get();
      addReady(() -> code);
    } catch (InputException fault) {
      nearMiss = nearMiss == null ? fault : nearMiss;
    }
  }

  /** The one error for a file or a header without a matrix; the cause may be null. */
  InputException noMatrix(InputException cause) {
    InputException known = cause != null ? cause : nearMiss;
    String start = known == null ? "found no matrix in the file" : known.getMessage();
    start += start.contains("no matrix") ? "" : "; there is no matrix that can be read";
    return new InputException(
        start
            + ". Give the rows of a generator or parity-check matrix, or a cyclic code's polynomial, as in "
            + options.caller().cyclic);
  }
}
