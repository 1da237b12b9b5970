package org.rosterbook.intake.words;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a column is for, as far as its heading alone tells. */
public enum Role {
  // A table may have several of the first four; the earliest names the department.
  DEPARTMENT(
      "department, departments, dept, deptt, department centre, department subject,"
          + " department discipline, department centre school, विभाग"),
  SUBJECT(
      "subject, subjects, centre, center, centres, discipline, speciality, specialty,"
          + " specialities, branch, unit, विषय, केंद्र, केन्द्र"),
  /** Several names at once, as in Department/Centre/Institute. */
  UNIT(""),
  SCHOOL("school, faculty, संकाय"),
  CADRE("cadre, post, designation, position, rank, post cadre, cadre post, पद, पदनाम, संवर्ग"),
  KIND("kind, kind vacancy, kind post, vacancy type, type vacancy, nature vacancy, प्रकार"),
  CATEGORY(
      "category, reservation, reserved, reservation category, category post, category vacancy,"
          + " reservation status, श्रेणी, वर्ग, आरक्षण"),
  SERIAL(
      "s no, sl no, si no, sr no, ser no, serial, serial no, serial number, s n, sl, sr, no,"
          + " row, index, क्रम, क्र सं, क्रम संख्या, क्रम सं, क्रमांक, क्र"),
  /** Plainly not a count of posts. */
  ASIDE(
      "age, age limit, upper age limit, max age, year, advt no, advertisement no, id, page,"
          + " remarks, remark, note, notes, comments, comment, टिप्पणी"),
  OTHER("");

  private static final Set<String> FILLER =
      Tokens.keys("name, names, of, the, for, title, का, नाम");
  private static final Set<String> ASIDE_WORDS =
      Tokens.keys(
          "pay, level, scale, salary, agp, code, fee, date, experience, qualification,"
              + " qualifications, specialisation, specialization, वेतन, वेतनमान, कोड");
  private static final Set<String> UNIT_WORDS =
      Tokens.keys(
          "department, departments, dept, deptt, subject, subjects, centre, center, centres,"
              + " discipline, disciplines, speciality, specialty, specialities, specialties,"
              + " school, schools, विभाग, विषय, केंद्र, केन्द्र");
  private static final Set<String> WORDS_BESIDE_UNITS =
      Tokens.keys(
          "institute, institutes, institution, college, faculty, programme, program, course, area,"
              + " branch, unit, division, stream, campus, section, specialisation, specialization,"
              + " academic, teaching, university, concerned, study, studies, broad, super, or, s,"
              + " संस्थान, संकाय");
  private static final Map<String, Role> BY_HEADING = new HashMap<>();

  static {
    for (Role role : values()) {
      Tokens.keys(role.headings).forEach(key -> BY_HEADING.put(key, role));
    }
  }

  private final String headings;

  Role(String headings) {
    this.headings = headings;
  }

  public static Role of(String heading) {
    if (heading.equals("#")) {
      return SERIAL;
    }
    List<String> words = Tokens.of(heading.replace("(s)", ""));
    // "No. of" must keep its second word, or it would head serial numbers.
    boolean counts = words.contains("no") && words.contains("of");
    words.removeIf(FILLER::contains);
    Role role = counts ? OTHER : BY_HEADING.getOrDefault(String.join("", words), OTHER);
    boolean aside =
        role == OTHER
            && !counts
            && !Collections.disjoint(words, ASIDE_WORDS)
            && !Hint.COUNT.isIn(heading)
            && !Cadres.areMentionedIn(heading);
    boolean unit =
        !Collections.disjoint(words, UNIT_WORDS)
            && words.stream()
                .allMatch(word -> UNIT_WORDS.contains(word) || WORDS_BESIDE_UNITS.contains(word));
    if (role == OTHER && unit) {
      return UNIT;
    }
    return aside ? ASIDE : role;
  }

  public boolean namesDepartment() {
    return this == DEPARTMENT || this == SUBJECT || this == UNIT || this == SCHOOL;
  }
}
