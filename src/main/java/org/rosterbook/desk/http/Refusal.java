package org.rosterbook.desk.http;

import java.util.Locale;

/** A request that the desk does not carry out, whatever its answers are. */
public final class Refusal extends RuntimeException {
  /** Each has a title and an explanation among the desk's messages. */
  public enum Reason {
    MALFORMED(400),
    NO_PAGE(404),
    WRONG_METHOD(405),
    /** The page is about a table that has been recorded. */
    RECORDED(409),
    /** The history has changed since the page was shown. */
    OUT_OF_DATE(409),
    TOO_LARGE(413);

    public final int status;

    Reason(int status) {
      this.status = status;
    }

    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private final Reason reason;

  public Refusal(Reason reason) {
    super(reason.id());
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
