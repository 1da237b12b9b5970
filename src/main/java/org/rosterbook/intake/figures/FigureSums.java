package org.rosterbook.intake.figures;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.history.PwbdPlace;
import org.rosterbook.intake.layout.Context;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.name.Names;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.Label.Pwbd;
import org.rosterbook.intake.words.Measure;

/** Gathers a table's figures by cadre and category, and checks them against its totals. */
final class FigureSums {
  private final Context context;

  private final Topic topic;
  private final List<FigureGroup> groups;
  private final List<Figure> totals;

  /** Where the PwBD posts stand if their label does not say. */
  private PwbdPlace unsettled = PwbdPlace.EXTRA;

  FigureSums(Topic topic, List<Figure> figures, Context context) {
    this.context = context;
    this.topic = topic;
    totals =
        figures.stream().filter(each -> each.label().isTotal() && each.value() != null).toList();
    Map<List<?>, FigureGroup> byPosts = new LinkedHashMap<>();
    for (Figure figure : figures) {
      Label label = figure.label();
      if (!label.isTotal()) {
        List<?> key =
            Arrays.asList(
                figure.scope().cadreKey(), figure.scope().departmentKey(), label.category());
        FigureGroup group = byPosts.computeIfAbsent(key, absent -> new FigureGroup(figure));
        context.attempt(() -> group.add(figure, context.corrections()));
      }
    }
    groups = byPosts.values().stream().filter(group -> !group.values().isEmpty()).toList();
    if (context.isCertain()) {
      byPosts.values().forEach(this::complete);
    }
    if (context.isCertain()) {
      checkTotals();
    }
  }

  /** The rows. A staffing statement has no departments, so they are added up. */
  List<FigureTable.Row> rows() {
    Map<List<?>, FigureTable.Row> rows = new LinkedHashMap<>();
    for (FigureGroup group : groups) {
      Label label = group.label();
      String department =
          topic == Topic.OUTCOME && !group.scope().department().isEmpty()
              ? group.scope().department()
              : null;
      Map<Measure, Integer> figures = new EnumMap<>(group.values());
      figures.remove(Measure.ADVERTISED);
      figures.computeIfPresent(Measure.VACANT, (vacant, printed) -> group.signedVacant());
      rows.merge(
          Arrays.asList(
              group.scope().cadreKey(),
              department == null ? "" : Names.key(department),
              label.category()),
          new FigureTable.Row(
              group.first.row().place(),
              requireNonNull(label.cadre()),
              department,
              label.category(),
              place(label),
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
      context.attempt(topic == Topic.STAFFING ? group::completeStaffing : group::completeOutcomes);
    } else if (topic == Topic.STAFFING
        && !group.scope().department().isEmpty()
        && totals.isEmpty()) {
      // Among departments, a blank would make the cadre's sum too small with no sign of it.
      context.ask(group.first.doubt("expected a figure, found none"));
    }
  }

  /** The totals also tell whether PwBD posts are inside the categories. */
  private void checkTotals() {
    List<Doubt> ifExtra = wrongTotals();
    unsettled = PwbdPlace.INSIDE;
    List<Doubt> ifInside = wrongTotals();
    boolean inside = ifInside.size() < ifExtra.size();
    unsettled = inside ? PwbdPlace.INSIDE : PwbdPlace.EXTRA;
    (inside ? ifInside : ifExtra).forEach(context::ask);
    if (groups.stream().anyMatch(group -> group.label().pwbd() == Pwbd.UNSETTLED)) {
      context.note(
          ifInside.size() == ifExtra.size()
              ? "The PwBD posts are read as extra to the categories. If the categories count them"
                  + " too, label them \"PwBD (inside)\"."
              : "By the totals, the PwBD posts are "
                  + (inside ? "inside" : "extra to")
                  + " the categories.");
    }
    if (topic == Topic.STAFFING
        && groups.stream().anyMatch(group -> !group.scope().department().isEmpty())) {
      context.note("The departments are added up, since a staffing statement is by cadre.");
    }
  }

  /** A total that names no cadre may be of the cadre above it, or of the whole table. */
  private List<Doubt> wrongTotals() {
    List<Doubt> wrong = new ArrayList<>();
    for (Figure total : totals) {
      List<Long> sums = Stream.of(total.scope(), total.stated()).flatMap(this::sums).toList();
      if (!sums.contains((long) requireNonNull(total.value()))) {
        String expected = "expected " + sums.get(0) + " for " + total.label().words();
        String cause = expected + ", from the figures that are read, found " + total.value();
        wrong.add(
            Doubt.inCell(total.row(), total.column(), cause)
                .offerCell("the total is what is wrong", sums.get(0).toString()));
      }
    }
    return wrong;
  }

  /** What the total could be. Vacant posts may be summed as printed, or net of any excess. */
  private Stream<Long> sums(Figure.Coverage total) {
    List<FigureGroup> parts = groups.stream().filter(group -> covers(total, group)).toList();
    Measure measure = total.label().measure();
    long printed =
        parts.stream()
            .mapToLong(group -> measure == null ? group.outcomes() : group.value(measure))
            .sum();
    return measure == Measure.VACANT
        ? Stream.of(printed, parts.stream().mapToLong(FigureGroup::signedVacant).sum())
        : Stream.of(printed);
  }

  private boolean covers(Figure.Coverage total, FigureGroup part) {
    return total.covers(part.scope())
        && (total.label().hasCategoryOrPwbd() || place(part.label()) != PwbdPlace.INSIDE);
  }

  private @Nullable PwbdPlace place(Label label) {
    return switch (label.pwbd()) {
      case NO -> null;
      case UNSETTLED -> unsettled;
      case INSIDE -> PwbdPlace.INSIDE;
      case EXTRA -> PwbdPlace.EXTRA;
    };
  }
}
