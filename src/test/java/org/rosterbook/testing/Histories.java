package org.rosterbook.testing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.rosterbook.history.Entry.Advertisement;
import org.rosterbook.history.Entry.Department;
import org.rosterbook.history.Entry.DepartmentChange;
import org.rosterbook.history.Entry.NewRules;
import org.rosterbook.history.Entry.NewSources;
import org.rosterbook.history.Entry.OpeningBalance;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Pwbd;
import org.rosterbook.history.Entry.Withdrawal;
import org.rosterbook.history.History;
import org.rosterbook.history.Sources;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.rounding.Shares;

/** Seeded histories for tests. */
public final class Histories {
  public static final List<String> CADRES =
      List.of("Professor", "Associate Professor", "Assistant Professor");

  /** Central, Tamil Nadu, Maharashtra (2024) and Karnataka (2026). */
  public static final List<Shares> REAL_SHARES =
      List.of(
          Shares.CENTRAL,
          Shares.parse("OC=31%,BC=26.5%,BCM=3.5%,MBC=20%,SC=15%,SCA=3%,ST=1%"),
          Shares.parse(
              "Open=28%,SC=13%,ST=7%,OBC=19%,DT-A=3%,NT-B=2.5%,NT-C=3.5%,NT-D=2%,SBC=2%,SEBC=10%,EWS=10%"),
          Shares.parse("GM=50%,SC-A=5.25%,SC-B=5.25%,SC-C=4.5%,ST=3%,OBC=32%"));

  /** Text that a page, a shell or a spreadsheet would act on if it were not kept as text. */
  public static final String ODD = "=\"Dean's\" $HOME `id` \\ <b>&amp; [[${x}]] {0} हिन्दी 𝔸";

  private Histories() {}

  /** Two to six categories, with a denominator of at most 40. */
  public static Shares randomShares(Random random) {
    int[] weights = random.ints(2 + random.nextInt(5), 1, 7).toArray();
    int total = Arrays.stream(weights).sum();
    List<String> ids =
        new ArrayList<>(IntStream.range(0, weights.length).mapToObj(index -> "c" + index).toList());
    Collections.shuffle(ids, random);
    return new Shares(
        ids, Arrays.stream(weights).mapToObj(weight -> Fraction.of(weight, total)).toList());
  }

  /**
   * The first category is the unreserved one. Each department has 1 to 4 vacancies half the time.
   */
  public static History random(
      Method method, Shares shares, int departments, int cadres, int cycles, long seed) {
    Random random = new Random(seed);
    Script script =
        new Script(
            "University " + seed, Rules.of(method, shares, shares.categories().get(0), null));
    List<String> ids =
        new ArrayList<>(
            IntStream.rangeClosed(1, departments)
                .mapToObj(number -> "department-" + number)
                .toList());
    Collections.shuffle(ids, random);
    for (int cycle = 0; cycle < cycles; cycle++) {
      List<Vacancy> vacancies = new ArrayList<>();
      for (String cadre : CADRES.subList(0, cadres)) {
        for (String id : ids) {
          if (random.nextBoolean() || vacancies.isEmpty()) {
            int posts = 1 + random.nextInt(4);
            Map<String, Integer> published = new HashMap<>();
            for (int post = 0; post < posts && method == Method.AS_PUBLISHED; post++) {
              published.merge(
                  shares.categories().get(random.nextInt(shares.size())), 1, Integer::sum);
            }
            vacancies.add(new Vacancy(cadre, id, posts, published, 0));
          }
        }
      }
      script.cycle(vacancies);
    }
    return script.history();
  }

  /** Every kind of entry, source and finding, with odd names, ending on a cycle not yet drawn. */
  public static History eventful() {
    String senior = "Professor";
    String junior = "Reader " + ODD;
    LocalDate date = Script.DATE;
    Shares before2019 = Shares.parse("UR=50.5%,SC=15%,ST=7.5%,OBC=27%");
    Script script =
        new Script("University " + ODD, Rules.of(Method.DEPARTMENT_ROSTER, before2019, "UR", null));
    script
        .department("physics", "Physics", Map.of("hi", "भौतिकी"))
        .department("con", ODD, Map.of())
        .department("index", "Law", Map.of())
        .cycle(
            List.of(
                new Vacancy(senior, "physics", 5),
                new Vacancy(senior, "con", 3),
                new Vacancy(senior, "index", 2)))
        .append(
            new OpeningBalance(
                date,
                "Late " + ODD,
                List.of(new Department("urdu", "Urdu", Map.of())),
                List.of(new Posts(senior, "urdu", "ST", 1))))
        .append(
            new Advertisement(
                "C1",
                date,
                "Advt. 1 " + ODD,
                List.of(),
                List.of(
                    new Posts(senior, "physics", "UR", 5),
                    new Posts(senior, "con", "UR", 3),
                    new Posts(senior, "index", "UR", 2))))
        .append(
            new Withdrawal(
                "C1", date, "Withdrawn " + ODD, List.of(new Posts(senior, "physics", "OBC", 1))))
        .announce(
            List.of(new Vacancy(senior, "urdu", 2, Map.of(), 6)),
            List.of(new Posts(senior, "urdu", "ST", 1), new Posts(senior, "index", "SC", 1)),
            List.of(new Posts(senior, "con", "UR", 1)),
            List.of(new Pwbd(senior, "urdu", 1, 1)),
            null)
        .draw()
        .append(
            new DepartmentChange(
                date,
                "Renamed",
                new Department("physics", "Physical Sciences", Map.of("hi", "भौतिक विज्ञान")),
                false))
        .append(
            new DepartmentChange(
                date, "Closed " + ODD, new Department("index", "Law", Map.of()), true))
        .append(
            new NewRules(
                date,
                "Lottery " + ODD,
                null,
                Rules.of(Method.BALANCED_LOTTERY, Shares.CENTRAL, "UR", null),
                /* correction= */ false))
        .append(
            new NewRules(
                date,
                "Thirds",
                junior,
                Rules.of(Method.DEPARTMENT_LOTTERY, Shares.parse("UR=2/3,SC=1/3"), "UR", null),
                /* correction= */ false));
    script
        .announce(
            List.of(
                new Vacancy(senior, "physics", 2),
                new Vacancy(senior, "con", 4),
                new Vacancy(junior, "con", 2),
                new Vacancy(junior, "urdu", 1)),
            List.of(),
            List.of(),
            List.of(),
            new Sources(List.of(script.commit("Registrar")), 1L, null))
        .append(
            new NewSources(
                "C3",
                date,
                "Lost " + ODD,
                new Sources(
                    List.of(script.commit("Registrar"), script.commit(ODD)),
                    1000L,
                    new Sources.Event("Dice " + ODD, 6))))
        .draw();
    return script
        .append(
            new Advertisement(
                "C3", date, "Advt. 2", List.of(), List.of(new Posts(senior, "physics", "UR", 2))))
        .announce(
            List.of(new Vacancy(senior, "urdu", 1)),
            List.of(),
            List.of(),
            List.of(),
            new Sources(List.of(), 1001L, null))
        .history();
  }
}
