package org.rosterbook.site;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.rosterbook.method.Method;
import org.rosterbook.testing.Steered;

/** What a registrar may have steered is said where a reader looks, in each language. */
class SteeringShownIT {
  private static final Built STEERED = Built.of(Steered.eventful());

  @Test
  void theOverviewNamesEachFindingAndTheSharesThatDiffer() {
    assertThat(STEERED.page("index.html").text())
        .contains(
            "A name looks like another",
            "A category that seems reserved is called unreserved",
            "The rules reserve few posts",
            "Withdrawn vacancies moved reserved posts",
            "The roster carries on from a stated point",
            "The reserved shares are not the same in every cadre",
            "Reader: SC 1/30");
    assertThat(STEERED.page("hi/index.html").text())
        .contains("एक नाम दूसरे जैसा दिखता है", "आरक्षित हिस्से हर संवर्ग में एक जैसे नहीं हैं");
    assertThat(Built.under(Method.UNIVERSITY_ROSTER).page("index.html").text())
        .doesNotContain("not the same in every cadre");
  }

  @Test
  void aCorrectionIsNotSaidToOpenAPeriod() {
    assertThat(STEERED.page("rules.html").text())
        .containsOnlyOnce("They only correct which category is unreserved")
        .containsOnlyOnce("they open a new period");
  }

  @Test
  void aDrawWithAnEventSaysWhoHasTheLastMove() {
    Built site = Built.eventful();
    assertThat(site.page("draws/3.html").select(".callout").text())
        .contains("can wait for the round, and then choose the outcome");
    assertThat(site.page("draws/3.html").text()).doesNotContain("is enough");
    assertThat(site.page("hi/draws/3.html").select(".callout").text())
        .contains("राउंड की प्रतीक्षा करके परिणाम चुन सकता है");
    assertThat(site.page("draws/4.html").text()).doesNotContain("choose the outcome");
  }
}
