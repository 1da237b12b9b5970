package org.rosterbook.site.context;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Period;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.Unexamined;
import org.rosterbook.site.download.Reckoning;
import org.rosterbook.site.theme.Messages;
import org.rosterbook.site.theme.Place;

/** One page in one language: the names of things in that language, and links to them from here. */
public final class PageContext {
  public final SiteContext site;
  public final Report report;
  public final Messages messages;
  public final Route route;
  public final Place place;
  private final Map<String, Link> departmentLinks;

  public PageContext(SiteContext site, Messages messages, Route route) {
    this.site = site;
    this.report = site.report;
    this.messages = messages;
    this.route = route;
    String here = route.isTop() ? "" : "../";
    place = new Place(messages, here, here + (messages.folder().isEmpty() ? "" : "../"));
    departmentLinks = site.departmentLinks(place);
  }

  public String href(Route target) {
    return place.here() + target.path();
  }

  /** The address of a file, by its path from the site's root. */
  public String file(String path) {
    return place.root() + path;
  }

  public String institution() {
    return site.settings.text("name", messages.language()).orElse(report.institution().name());
  }

  public String publisher() {
    return site.settings.text("publisher", messages.language()).orElse(institution());
  }

  public Link department(String id) {
    return departmentLinks.computeIfAbsent(
        id,
        absent ->
            new Link(site.departmentName(id, messages.language()), href(Route.department(id))));
  }

  /** The things in order of their departments' names in this language. */
  public <T> List<T> byName(Collection<T> things, Function<T, String> department) {
    Map<String, Integer> places = site.placesByName(messages.language());
    List<T> sorted = new ArrayList<>(things);
    sorted.sort(Comparator.comparing(thing -> requireNonNull(places.get(department.apply(thing)))));
    return sorted;
  }

  /** The departments' ids, in order of their names. */
  public List<String> byName(Collection<String> departments) {
    return byName(departments, id -> id);
  }

  public CategoryLink category(String id) {
    String name = messages.find("category." + id).orElse(null);
    Route page = site.routes.categories().get(id);
    return new CategoryLink(
        id, name, name == null ? id : name + " (" + id + ")", page == null ? null : href(page));
  }

  public CycleLink cycle(Cycle cycle) {
    return new CycleLink(
        cycle.id(),
        cycle.notice().entry().date(),
        href(Route.cycle(cycle.number())),
        cycle.sources() == null ? null : href(Route.draw(cycle.number())),
        cycle.result() == null,
        !cycle.newSources().isEmpty(),
        !cycle.withdrawals().isEmpty(),
        site.advertisementDiffers(cycle));
  }

  /** A link to each cadre's register. */
  public List<Link> registers() {
    return site.registers.entrySet().stream()
        .map(each -> new Link(cadre(each.getKey()), href(each.getValue())))
        .toList();
  }

  /** The address of this page's table as a file for a spreadsheet. */
  public String spreadsheet() {
    return place.here() + route.spreadsheet();
  }

  /** The cycle that awaits its result. */
  public @Nullable CycleLink pendingCycle() {
    return report.pending().map(this::cycle).orElse(null);
  }

  /** The ids of what the findings cannot speak of. */
  public List<String> unexamined() {
    return Unexamined.in(report).stream().map(Unexamined::id).toList();
  }

  /** As "A, B and C". There must be at least one item. */
  public String list(List<String> items) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : messages.say("list", String.join(", ", items.subList(0, last)), items.get(last));
  }

  public String cadre(String name) {
    return messages.find("cadre." + name).orElse(name);
  }

  public <T> List<String> cadres(List<T> things, Function<T, String> cadre) {
    return things.stream().map(cadre).map(this::cadre).toList();
  }

  /** As "Professor", or "Professor, period 2" where the cadre has had more than one. */
  public String period(String cadre, int number) {
    return report.periods(cadre).size() > 1
        ? messages.say("period", cadre(cadre), number)
        : cadre(cadre);
  }

  public String period(Period period) {
    return period(period.cadre(), period.number());
  }

  /** As "Professor, net of withdrawals". */
  public String reckoning(Reckoning way) {
    return messages.say("counted." + way.counted().id(), cadre(way.standing().cadre()));
  }
}
