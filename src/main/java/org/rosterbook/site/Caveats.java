package org.rosterbook.site;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;

/** What a reader must be told wherever rules are named. */
final class Caveats {
  private Caveats() {}

  static void add(View view, Body body, Collection<Rules> rules) {
    List<String> sentences = new ArrayList<>();
    if (rules.stream().anyMatch(each -> each.method().isLottery())) {
      sentences.add(view.say("caveat.lottery"));
    }
    if (rules.stream().anyMatch(each -> each.method() == Method.BALANCED_LOTTERY)) {
      sentences.add(view.say("caveat.balanced"));
    }
    if (rules.stream().anyMatch(each -> each.roster() != null && each.roster().model())) {
      sentences.add(view.say("caveat.model"));
    }
    if (!sentences.isEmpty()) {
      body.note("callout", String.join(" ", sentences), null);
    }
  }
}
