package org.covrad.front.io;

import java.io.IOException;
import java.util.Objects;

/** A fault in a file. The message starts with the line and column, where the fault has a place. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  static final String FOREIGN =
      "this is not text in UTF-8 or with a byte-order mark, nor NumPy's .npy or .npz: save a MATLAB .mat file with"
          + " writematrix(full(H), 'H.csv'), and an Excel sheet (.xlsx) as CSV; if it is an archive, unpack it";

  public InputException(String message) {
    super(message);
  }

  public static InputException unreadable(IOException cause) {
    return new InputException(
        "cannot be read: " + Objects.requireNonNullElse(cause.getMessage(), "it is cut short"));
  }
}
