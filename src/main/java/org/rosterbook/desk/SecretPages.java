package org.rosterbook.desk;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.rosterbook.desk.http.Recent;
import org.rosterbook.desk.http.Refusal;
import org.rosterbook.desk.http.Reply;
import org.rosterbook.desk.task.Workplace;
import org.rosterbook.desk.view.SecretPage;
import org.rosterbook.io.Limits;
import org.rosterbook.seed.Secrets;

/** Makes a party's secret. It is a download, so that it never lies in the record's folder. */
final class SecretPages {
  static final String PAGE = "secret";
  static final String FILE = "secret-file";

  private static final String COMMITMENT = "commitment";
  private static final int DIGITS_IN_A_NAME = 8;

  private final Workplace place;
  private final Recent<String, String> byCommitment = new Recent<>(Limits.PARTIES);

  SecretPages(Workplace place) {
    this.place = place;
  }

  Reply page(Visit visit) {
    if (visit.sendsAForm()) {
      String secret = Secrets.generate();
      String commitment = Secrets.commitment(secret);
      byCommitment.put(commitment, secret);
      return visit.goTo(PAGE + "?" + COMMITMENT + "=" + commitment);
    }
    String asked = visit.query().get(COMMITMENT);
    return visit.show(
        SecretPage.of(visit.words(), place, byCommitment.find(asked).isPresent() ? asked : null));
  }

  Reply file(Visit visit) {
    String commitment = visit.query().get(COMMITMENT);
    String secret =
        byCommitment.find(commitment).orElseThrow(() -> new Refusal(Refusal.Reason.NO_PAGE));
    return Reply.download(
        commitment.substring(0, DIGITS_IN_A_NAME) + ".secret",
        "application/octet-stream",
        secret.getBytes(UTF_8));
  }
}
