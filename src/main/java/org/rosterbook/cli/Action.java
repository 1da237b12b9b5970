package org.rosterbook.cli;

/** A command. It ends by returning its exit code, or by throwing bad input or a failure. */
interface Action {
  int FINE = 0;
  int FAILURE = 1;
  int BAD_INPUT = 2;

  int run(Terminal terminal);
}
