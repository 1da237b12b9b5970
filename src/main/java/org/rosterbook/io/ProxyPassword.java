package org.rosterbook.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Base64;

/**
 * A proxy's name and password. A campus locks an account after a few wrong tries, so requests go
 * one at a time until the proxy has answered, and none goes after it has refused.
 */
final class ProxyPassword {
  /** The HTTP status with which a proxy refuses. */
  static final int REFUSAL = 407;

  /** One request, which is given the value of its {@code Proxy-Authorization} header. */
  interface Attempt {
    WebReply send(String authorization) throws IOException, InterruptedException;
  }

  private enum State {
    UNTRIED,
    ACCEPTED,
    REFUSED
  }

  private final String authorization;
  private volatile State state = State.UNTRIED;

  /** Takes the two with a colon between them, as a proxy's address has them. */
  ProxyPassword(String nameAndPassword) {
    String pair = nameAndPassword.contains(":") ? nameAndPassword : nameAndPassword + ":";
    authorization = "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(UTF_8));
  }

  WebReply use(Attempt attempt) throws IOException, InterruptedException {
    synchronized (this) {
      if (state == State.UNTRIED) {
        WebReply first = attempt.send(authorization);
        state = first.status() == REFUSAL ? State.REFUSED : State.ACCEPTED;
        return first;
      }
    }
    if (state == State.REFUSED) {
      return WebReply.bare(REFUSAL);
    }
    WebReply reply = attempt.send(authorization);
    if (reply.status() == REFUSAL) {
      state = State.REFUSED;
    }
    return reply;
  }
}
