package org.rosterbook.site.context;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Matter;
import org.rosterbook.audit.Matters;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.Standing;
import org.rosterbook.audit.Tally;
import org.rosterbook.history.Entry.Department;
import org.rosterbook.site.download.Reckoning;
import org.rosterbook.site.download.StatedRules;
import org.rosterbook.site.theme.Messages;
import org.rosterbook.site.theme.Place;
import org.rosterbook.site.theme.Settings;
import org.rosterbook.site.theme.Theme;

/** What all the pages of one build share. Its methods may be called from any thread. */
public final class SiteContext {
  public final Report report;
  public final Theme theme;
  public final Settings settings;
  public final List<Messages> languages;
  public final List<StatedRules> rules;
  public final Routes routes;
  public final Balances balances;

  /** The page of each cadre's register. */
  public final Map<String, Route> registers;

  /** The findings as people count them. */
  public final List<Matter> matters;

  /** Each cadre's standing: over all periods first, and then in each other way of counting. */
  public final Map<String, List<Reckoning>> reckonings;

  /** The site's address, ending with a slash. */
  public final @Nullable String baseUrl;

  private final Map<String, Cycle> cyclesById = new HashMap<>();
  private final Map<Place, Map<String, Link>> departmentLinks = new ConcurrentHashMap<>();
  private final Set<String> cyclesAdvertisedOtherwise = new HashSet<>();
  private final Map<String, Map<String, Integer>> placesByName = new ConcurrentHashMap<>();

  public SiteContext(
      Report report, Theme theme, List<Messages> languages, @Nullable String baseUrl) {
    this.report = report;
    this.theme = theme;
    this.baseUrl = baseUrl;
    settings = new Settings(theme);
    this.languages = languages;
    rules = StatedRules.of(report.history());
    routes = new Routes(rules);
    registers = Routes.registers(report.history());
    balances = new Balances(rules.stream().map(stated -> stated.rules().shares()).toList());
    matters = Matters.of(report);
    reckonings = Reckoning.byCadre(report);
    report.cycles().forEach(cycle -> cyclesById.put(cycle.id(), cycle));
    report.cancelled().forEach(each -> cyclesById.put(each.cycle().id(), each.cycle()));
    report.findings().stream()
        .filter(finding -> finding.kind() == Finding.Kind.ADVERTISEMENT_DIFFERS)
        .forEach(finding -> cyclesAdvertisedOtherwise.add(finding.cycle()));
  }

  public Cycle cycle(String id) {
    return requireNonNull(cyclesById.get(id), id);
  }

  /** The cycles that have their result, newest first. */
  public List<Cycle> completedCycles() {
    List<Cycle> cycles = new ArrayList<>(report.cycles());
    cycles.removeIf(cycle -> cycle.result() == null);
    Collections.reverse(cycles);
    return cycles;
  }

  /** Whether, in some period of the cadre, its own totals stand in for the shares. */
  public boolean statesTotals(String cadre) {
    return report.periods(cadre).stream().anyMatch(each -> each.rules().method().statesTotals());
  }

  /** A category's balance, for a department or else the university. Null if it has none there. */
  public @Nullable Balance balance(
      Standing standing, @Nullable String department, String category) {
    int column = standing.categories().indexOf(category);
    if (column < 0) {
      return null;
    }
    if (department == null) {
      return university(standing).get(column);
    }
    List<Tally> row = standing.departments().get(department);
    return row == null ? null : balances.of(row.get(column));
  }

  /** The university's balance in each category of the standing. */
  public List<Balance> university(Standing standing) {
    List<Balance> all = balances.of(standing.university());
    return statesTotals(standing.cadre())
        ? all.stream().map(Balance::againstOwnTotals).toList()
        : all;
  }

  boolean advertisementDiffers(Cycle cycle) {
    return cyclesAdvertisedOtherwise.contains(cycle.id());
  }

  /** The links to departments that pages in this place have made so far, by id. */
  Map<String, Link> departmentLinks(Place place) {
    return departmentLinks.computeIfAbsent(place, absent -> new ConcurrentHashMap<>());
  }

  String departmentName(String id, String language) {
    Department department = report.department(id).department();
    return department.names().getOrDefault(language, department.name());
  }

  /** By code unit and not by a collator, whose order changes between Java's releases. */
  Map<String, Integer> placesByName(String language) {
    return placesByName.computeIfAbsent(
        language,
        absent -> {
          Map<String, Integer> places = new HashMap<>();
          report.departments().keySet().stream()
              .sorted(Comparator.comparing(id -> foldAscii(departmentName(id, language))))
              .forEachOrdered(id -> places.put(id, places.size()));
          return places;
        });
  }

  private static String foldAscii(String name) {
    char[] letters = name.toCharArray();
    for (int at = 0; at < letters.length; at++) {
      letters[at] = letters[at] < 0x80 ? Character.toLowerCase(letters[at]) : letters[at];
    }
    return new String(letters);
  }
}
