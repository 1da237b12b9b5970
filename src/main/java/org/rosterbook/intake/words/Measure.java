package org.rosterbook.intake.words;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a figure counts, with the phrases by which tables say so. */
public enum Measure {
  SANCTIONED(
      "sanctioned, sanctioned strength, sanction, approved, approved strength, स्वीकृत, संस्वीकृत"),
  FILLED(
      "filled, filled up, filled in, existing, existing strength, in position, men in position,"
          + " persons in position, staff in position, faculty in position, in post, working,"
          + " working strength, occupied, recruited, filled regular, regular filled, filled on"
          + " regular basis, in position regular, working regular, भरे, भरे हुए, भरे गए, भरे गये,"
          + " कार्यरत, पदस्थ"),
  VACANT(
      "vacant, lying vacant, vacancy, vacancies, unfilled, not filled, to be filled, yet to"
          + " recruit, yet to be recruited, रिक्त, रिक्ति, रिक्तियां, रिक्तियाँ, खाली"),
  BY_RESERVATION(
      "by reservation, filled by reservation, appointed by reservation, filled through reservation,"
          + " आरक्षण से भरे, आरक्षण से भरे गए, आरक्षण द्वारा भरे गए"),
  BACKLOG(
      "backlog, backlog vacancy, backlog vacancies, बैकलॉग, बैकलॉग रिक्तियां, बैकलॉग रिक्तियाँ"),

  APPOINTED(
      "appointed, appointment, appointments, filled, filled up, joined, selected, चयनित, नियुक्त,"
          + " भरे, भरे गए"),
  NONE_SUITABLE(
      "none suitable, none found suitable, not found suitable, no one found suitable, nfs, no"
          + " suitable candidate, कोई उपयुक्त नहीं, कोई उपयुक्त नहीं मिला, उपयुक्त नहीं पाया गया,"
          + " कोई योग्य नहीं"),
  NO_APPLICANT(
      "no applicant, no applicants, no application, no applications, none applied, nobody applied,"
          + " कोई आवेदक नहीं, कोई आवेदन नहीं"),
  OTHER("other, others, other reason, other reasons, other outcome, अन्य, अन्य कारण"),
  /** The posts that the outcomes are of. It is a check, and is not recorded. */
  ADVERTISED("advertised, vacancy, vacancies, to be filled, विज्ञापित");

  private static final Map<Measure, Set<String>> KEYS =
      Stream.of(values())
          .collect(Collectors.toMap(each -> each, each -> Tokens.keys(each.phrases)));

  private final String phrases;

  Measure(String phrases) {
    this.phrases = phrases;
  }

  /** Its heading in the plain table, which also names it in a correction. */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  boolean isCalled(String key) {
    return KEYS.getOrDefault(this, Set.of()).contains(key);
  }
}
