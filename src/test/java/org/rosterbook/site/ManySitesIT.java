package org.rosterbook.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rosterbook.history.Entry.NewRules;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;
import org.rosterbook.testing.Histories;
import org.rosterbook.testing.Script;

/** Checks that need large sites, or many. */
class ManySitesIT {
  private static final int BUDGET_BYTES = 50_000;

  @ParameterizedTest
  @EnumSource(names = {"BALANCED_LOTTERY", "UNIVERSITY_ROSTER"})
  void aLargeUniversitysOverviewAndDepartmentsFitTheBudget(Method method) throws IOException {
    Built site = Built.of(Histories.random(method, Shares.CENTRAL, 140, 3, 10, 1));
    int assets = 0;
    for (String path : site.paths("assets/.*")) {
      assets += gzipped(site.files().get(path));
    }
    List<String> pages = site.paths("(hi/)?(index|departments/.*)\\.html");
    assertThat(pages).hasSize(282);
    for (String path : pages) {
      assertThat(assets + gzipped(site.files().get(path))).as(path).isLessThan(BUDGET_BYTES);
    }
  }

  private static int gzipped(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.size();
  }

  @Test
  void historiesThatChangeTheirRulesAndLeaveCadresIdleRender() {
    Random random = new Random(11);
    for (int trial = 0; trial < 6; trial++) {
      Script script = new Script(Method.DEPARTMENT_ROSTER);
      for (int cycle = 0; cycle < 6; cycle++) {
        Shares shares = Histories.randomShares(random);
        Method method = Method.computed().get((trial + cycle) % Method.computed().size());
        script.append(
            new NewRules(
                Script.DATE,
                "Change",
                null,
                Rules.of(method, shares, "c0", null),
                /* correction= */ false));
        for (int repeat = random.nextInt(3); repeat > 0; repeat--) {
          script.cycle(
              List.of(
                  new Vacancy(
                      Histories.CADRES.get(random.nextInt(3)),
                      "d" + random.nextInt(3),
                      1 + random.nextInt(50))));
        }
      }
      Built.of(script.history()).assertLinksHold();
    }
  }
}
