package org.covrad.front.io.format;

import org.covrad.front.io.draft.Backlog;
import org.covrad.front.io.draft.Claims;
import org.covrad.front.io.draft.CodeRecord;
import org.covrad.front.io.draft.FileHints;
import org.covrad.front.io.draft.Pending;
import org.covrad.front.io.draft.ReadOptions;
import org.covrad.front.io.draft.ReadOptions.Format;
import org.covrad.front.io.text.InputException;
import org.covrad.front.io.text.Lines;

/**
 * Detects the format, a line at a time. Those with a grammar of their own take over where their
 * first line is seen, so a title may stand above any of them; the rest is {@link FreeText}.
 */
public final class Formats {
  private final Lines lines;
  private final ReadOptions options;
  private final Backlog backlog;
  private final Pending pending;
  private final FreeText text;
  private final FileHints hints = new FileHints();
  private JsonCodes json;
  private boolean opened;

  public Formats(Lines lines, ReadOptions options, Backlog backlog) {
    this.lines = lines;
    this.options = options;
    this.backlog = backlog;
    Script script = new Script();
    this.pending = new Pending(backlog, hints, script::symbols);
    this.text = new FreeText(lines, script, pending);
    lines.listen(hints::search);
  }

  /** Reads a little further, and says whether there may be more. */
  public boolean advance() {
    try {
      return step();
    } catch (InputException fatal) {
      backlog.release(); // These matrices were complete when the file proved unreadable.
      backlog.fail(fatal);
      return false;
    }
  }

  private boolean step() {
    Lines.Content content = opened ? Lines.Content.TEXT : lines.open();
    opened = true;
    if (content != Lines.Content.TEXT) {
      if (options.format() == Format.COLUMNS) {
        throw new InputException(
            options.caller().either(Format.COLUMNS) + " is for text files only");
      }
      NumPyFiles.read(lines.bytes(), content == Lines.Content.ZIP, backlog);
      pending.end();
      return false;
    }
    if (json != null) {
      return json.advance();
    }
    if (lines.peek(0) == null) {
      text.end();
      return false;
    }
    if (options.format() == Format.COLUMNS) {
      readWhole(Columns::read);
      return false;
    }
    boolean binary = pending.next().field == null && (options.q() == null || options.q() == 2);
    if (!text.isBetweenMatrices()) {
      text.readLine();
    } else if (JsonCodes.startsAt(lines, pending.isAtStart())) {
      text.yieldTo();
      lines.listen(line -> {});
      json = new JsonCodes(lines, options, backlog, hints);
    } else if (MatrixMarket.startsAt(lines.peek(0))) {
      readWhole(MatrixMarket::read);
    } else if (Challenge.startsAt(lines)) {
      readWhole(Challenge::read);
    } else if (pending.isAtStart() && Alist.startsAt(lines, binary)) {
      readWhole(Alist::read);
    } else {
      text.readLine();
    }
    return true;
  }

  /** A format that reads all the lines of one code, or refuses them. */
  private interface Whole {
    CodeRecord read(Lines lines, Claims claims, ReadOptions options);
  }

  private void readWhole(Whole format) {
    Claims claims = text.yieldTo();
    try {
      CodeRecord code = format.read(lines, claims, options);
      backlog.addReady(() -> code);
    } catch (InputException fault) {
      backlog.fail(fault);
      while (lines.peek(0) != null
          && !MatrixMarket.startsAt(lines.peek(0))
          && !Challenge.startsAt(lines)) {
        lines.next();
      }
    }
  }
}
