package org.rosterbook.register;

import static org.rosterbook.io.Phrase.message;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.Entry.NewRules;
import org.rosterbook.intake.name.Names;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Problems;
import org.rosterbook.method.Rules;

/**
 * A change of rules, as a registrar asks for it.
 *
 * @param cadre the one cadre whose rules change, or null for all
 * @param confirmed names that are new cadres, however much they look like others
 */
public record NewRulesRequest(
    String date, String reason, @Nullable String cadre, List<String> confirmed, RulesRequest rules)
    implements Request<NewRules> {
  @Override
  public NewRules applyTo(Draft draft) {
    NewRules change = compose(draft.ledger());
    draft.ledger().append(change);
    return change;
  }

  NewRules compose(Ledger ledger) {
    String matched = cadre == null ? null : match(cadre, ledger);
    Rules next = rules.over(ledger.rules(matched));
    if (matched == null) {
      requireNoneReplacedUnasked(next, ledger);
    }
    boolean correction = rules.unreserved() != null && ledger.restates(matched, next);
    return new NewRules(
        Answers.date(date), Answers.text(reason, Input.REASON), matched, next, correction);
  }

  private String match(String typed, Ledger ledger) {
    String name = Names.cadre(Answers.name(typed, Input.CADRE));
    NameMatcher names = new NameMatcher(List.of(), ledger.cadres(), confirmed, List.of());
    return Problems.reading(
        Input.CADRE,
        place -> {
          names.admit(List.of(), List.of(new NameMatcher.Typed(name, place)));
          return names.cadre(name);
        });
  }

  private void requireNoneReplacedUnasked(Rules next, Ledger ledger) {
    for (String each : ledger.cadres()) {
      if (!rules.over(ledger.rules(each)).sameAs(next)) {
        throw new BadInputException(
            "rules",
            message(
                "office.own-rules",
                each,
                ledger.rules(each).description(),
                Input.METHOD,
                Input.SHARES,
                Input.CADRE));
      }
    }
  }
}
