package org.rosterbook.intake.figures;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.history.PwbdPlace;
import org.rosterbook.intake.layout.Corrections;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.name.Names;
import org.rosterbook.intake.words.Label.Pwbd;
import org.rosterbook.intake.words.Measure;

/** Gathers a table's figures by cadre and category, and checks them against its totals. */
final class FigureSums {
  final List<Doubt> doubts = new ArrayList<>();
  final List<String> notes = new ArrayList<>();

  private final Topic topic;
  private final List<FigureGroup> groups;
  private final List<Figure> totals;

  /** Where the PwBD posts stand if their label does not say. */
  private PwbdPlace unsettled = PwbdPlace.EXTRA;

  FigureSums(Topic topic, List<Figure> figures, Corrections corrections) {
    this.topic = topic;
    totals =
        figures.stream().filter(each -> each.facets().total() && each.value() != null).toList();
    Map<List<?>, FigureGroup> byPosts = new LinkedHashMap<>();
    for (Figure figure : figures) {
      Facets facets = figure.facets();
      if (!facets.total()) {
        List<?> key =
            Arrays.asList(key(facets.cadre()), key(facets.department()), facets.category());
        FigureGroup group = byPosts.computeIfAbsent(key, absent -> new FigureGroup(figure));
        attempt(() -> group.add(figure, corrections));
      }
    }
    groups = byPosts.values().stream().filter(group -> !group.values().isEmpty()).toList();
    if (doubts.isEmpty()) {
      byPosts.values().forEach(this::complete);
    }
    if (doubts.isEmpty()) {
      checkTotals();
    }
  }

  /** The rows. A staffing statement has no departments, so they are added up. */
  List<FigureTable.Row> rows() {
    Map<List<?>, FigureTable.Row> rows = new LinkedHashMap<>();
    for (FigureGroup group : groups) {
      Facets facets = group.facets();
      String department = topic == Topic.OUTCOME ? facets.department() : null;
      Map<Measure, Integer> figures = new EnumMap<>(group.values());
      figures.remove(Measure.ADVERTISED);
      figures.computeIfPresent(Measure.VACANT, (vacant, printed) -> group.signedVacant());
      rows.merge(
          Arrays.asList(key(facets.cadre()), key(department), facets.category()),
          new FigureTable.Row(
              group.first.row().place(),
              requireNonNull(facets.cadre()),
              department,
              facets.category(),
              place(facets),
              figures),
          FigureSums::added);
    }
    return List.copyOf(rows.values());
  }

  /** A figure that one department lacks is not known for the cadre. */
  private static FigureTable.Row added(FigureTable.Row sum, FigureTable.Row more) {
    sum.figures().keySet().retainAll(more.figures().keySet());
    sum.figures().replaceAll((measure, figure) -> figure + more.figure(measure));
    return sum;
  }

  private void complete(FigureGroup group) {
    if (!group.values().isEmpty()) {
      attempt(topic == Topic.STAFFING ? group::completeStaffing : group::completeOutcomes);
    } else if (topic == Topic.STAFFING && group.facets().department() != null && totals.isEmpty()) {
      // Among departments, a blank would make the cadre's sum too small with no sign of it.
      doubts.add(group.first.doubt("expected a figure, found none"));
    }
  }

  /** The totals also tell whether PwBD posts are inside the categories. */
  private void checkTotals() {
    List<Doubt> ifExtra = wrongTotals();
    unsettled = PwbdPlace.INSIDE;
    List<Doubt> ifInside = wrongTotals();
    boolean inside = ifInside.size() < ifExtra.size();
    unsettled = inside ? PwbdPlace.INSIDE : PwbdPlace.EXTRA;
    doubts.addAll(inside ? ifInside : ifExtra);
    if (groups.stream().anyMatch(group -> group.facets().pwbd() == Pwbd.UNSETTLED)) {
      notes.add(
          ifInside.size() == ifExtra.size()
              ? "The PwBD posts are read as extra to the categories. If the categories count them"
                  + " too, label them \"PwBD (inside)\"."
              : "By the totals, the PwBD posts are "
                  + (inside ? "inside" : "extra to")
                  + " the categories.");
    }
    if (topic == Topic.STAFFING
        && groups.stream().anyMatch(group -> group.facets().department() != null)) {
      notes.add("The departments are added up, since a staffing statement is by cadre.");
    }
  }

  /** A total that names no cadre may be of the cadre above it, or of the whole table. */
  private List<Doubt> wrongTotals() {
    List<Doubt> wrong = new ArrayList<>();
    for (Figure total : totals) {
      List<Long> sums = Stream.of(total.facets(), total.stated()).flatMap(this::sums).toList();
      if (!sums.contains((long) requireNonNull(total.value()))) {
        String expected = "expected " + sums.get(0) + " for " + total.facets().words();
        String cause = expected + ", from the figures that are read, found " + total.value();
        wrong.add(
            Doubt.inCell(total.row(), total.column(), cause)
                .offerCell("the total is what is wrong", sums.get(0).toString()));
      }
    }
    return wrong;
  }

  /** What the total could be. Vacant posts may be summed as printed, or net of any excess. */
  private Stream<Long> sums(Facets total) {
    List<FigureGroup> parts =
        groups.stream().filter(group -> covers(total, group.facets())).toList();
    Measure measure = total.measure();
    long printed =
        parts.stream()
            .mapToLong(group -> measure == null ? group.outcomes() : group.value(measure))
            .sum();
    return measure == Measure.VACANT
        ? Stream.of(printed, parts.stream().mapToLong(FigureGroup::signedVacant).sum())
        : Stream.of(printed);
  }

  private boolean covers(Facets total, Facets part) {
    return (total.cadre() == null || Objects.equals(key(total.cadre()), key(part.cadre())))
        && (total.department() == null
            || Objects.equals(key(total.department()), key(part.department())))
        && (total.hasCategory()
            ? Objects.equals(total.category(), part.category())
            : place(part) != PwbdPlace.INSIDE);
  }

  private @Nullable PwbdPlace place(Facets facets) {
    return switch (facets.pwbd()) {
      case NO -> null;
      case UNSETTLED -> unsettled;
      case INSIDE -> PwbdPlace.INSIDE;
      case EXTRA -> PwbdPlace.EXTRA;
    };
  }

  private static @Nullable String key(@Nullable String name) {
    return name == null ? null : Names.key(name);
  }

  private void attempt(Runnable step) {
    Doubt.raisedBy(step).ifPresent(doubts::add);
  }
}
