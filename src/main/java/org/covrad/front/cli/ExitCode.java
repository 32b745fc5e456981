package org.covrad.front.cli;

/** The exit codes. If several apply, the lowest that is not 0 is given. */
final class ExitCode {
  static final int OK = 0;
  static final int FAILURE = 1;
  static final int BAD_INPUT = 2;
  static final int TOO_LARGE = 3;

  /** What a shell reports for a program that SIGPIPE has ended, as after {@code | head}. */
  static final int BROKEN_PIPE = 141;

  private ExitCode() {}
}
