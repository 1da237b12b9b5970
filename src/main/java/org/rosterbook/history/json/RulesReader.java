package org.rosterbook.history.json;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rosterbook.io.Limits;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Rules.FixedRoster;
import org.rosterbook.rounding.Fraction;
import org.rosterbook.rounding.Shares;

/** Reads the {@code rules} object. */
final class RulesReader {
  private RulesReader() {}

  static Rules read(Field json) {
    Method method = method(json);
    Optional<Shares> shares = shares(json.get("shares"));
    return new Rules(
        method,
        shares.orElse(Shares.CENTRAL),
        category(json.get("unreserved"), shares),
        method.usesFixedRoster() ? json.get("roster").object(each -> roster(each, shares)) : null,
        method.usesBook() ? json.get("book").digest() : null);
  }

  private static Method method(Field json) {
    Field name = json.get("method");
    Field version = json.get("version");
    String id = name.text(Limits.NAME_LENGTH);
    Optional<Method> newest = Method.named(id);
    Optional<Method> method = Method.named(id, version.count(1, Integer.MAX_VALUE));
    if (newest.isEmpty()) {
      name.expected("one of " + String.join(", ", Method.ids()));
    } else if (method.isEmpty()) {
      version.expected(
          "at most " + newest.get().version() + " (a later one needs a later Rosterbook)");
    }
    return method.or(() -> newest).orElse(Method.AS_PUBLISHED);
  }

  private static Optional<Shares> shares(Field json) {
    List<String> categories = new ArrayList<>();
    List<String> spellings =
        json.objects(
            Limits.CATEGORIES,
            each -> {
              categories.add(each.get("category").category());
              return each.get("share").text(Limits.NAME_LENGTH);
            });
    try {
      List<Fraction> shares = spellings.stream().map(Shares::parseShare).toList();
      List<String> respelled = shares.stream().map(Shares::spell).toList();
      if (!respelled.equals(spellings)) {
        json.refuse("expected shares spelled " + respelled + ", found " + spellings);
      }
      return Optional.of(new Shares(categories, shares));
    } catch (IllegalArgumentException invalid) {
      json.refuse(String.valueOf(invalid.getMessage()));
      return Optional.empty();
    }
  }

  private static FixedRoster roster(Field json, Optional<Shares> shares) {
    List<String> points =
        json.get("points").list(Limits.ROSTER_POINTS, each -> category(each, shares));
    int start = json.get("start").count(1, Math.max(1, points.size()));
    return new FixedRoster(points, start, json.get("model").truth());
  }

  private static String category(Field json, Optional<Shares> shares) {
    String id = json.category();
    if (!id.isEmpty() && shares.isPresent() && !shares.get().categories().contains(id)) {
      json.expected("one of " + String.join(", ", shares.get().categories()));
    }
    return id;
  }
}
