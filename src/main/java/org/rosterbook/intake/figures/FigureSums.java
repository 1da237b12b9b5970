package org.rosterbook.intake.figures;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rosterbook.history.PwbdPlace;
import org.rosterbook.intake.layout.Context;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.RowRanges;
import org.rosterbook.intake.name.Names;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.Label.Pwbd;
import org.rosterbook.intake.words.Measure;
import org.rosterbook.io.Input;

/** Gathers a table's figures by cadre and category. Each step runs only if nothing is in doubt. */
final class FigureSums {
  private final Topic topic;
  private final Context context;

  private FigureSums(Topic topic, Context context) {
    this.topic = topic;
    this.context = context;
  }

  static List<FigureTable.Row> rows(Topic topic, List<Figure> figures, Context context) {
    return new FigureSums(topic, context).rows(figures);
  }

  private List<FigureTable.Row> rows(List<Figure> figures) {
    List<Figure> totals =
        figures.stream().filter(each -> each.label().isTotal() && each.value() != null).toList();
    List<FigureGroup> all = groups(figures);
    if (context.isCertain()) {
      all.forEach(group -> complete(group, totals.isEmpty()));
    }
    if (topic == Topic.STAFFING && context.isCertain()) {
      HiddenTotals.ask(all, context);
    }
    if (!context.isCertain()) {
      return List.of();
    }
    FigureTotals checked =
        check(totals, all.stream().filter(group -> !group.values().isEmpty()).toList());
    if (topic == Topic.STAFFING && context.isCertain()) {
      checked = withWholeCadres(checked);
      note(all, checked);
    }
    return merged(checked);
  }

  private List<FigureGroup> groups(List<Figure> figures) {
    Map<List<?>, FigureGroup> groups = new LinkedHashMap<>();
    for (Figure figure : figures) {
      Label label = figure.label();
      if (!label.isTotal()) {
        List<?> key =
            Arrays.asList(
                figure.scope().cadreKey(),
                figure.scope().departmentKey(),
                label.category(),
                label.isPwbd());
        FigureGroup group = groups.computeIfAbsent(key, absent -> new FigureGroup(figure));
        Doubt.raisedBy(() -> group.add(figure, context.corrections()))
            .ifPresent(repeat -> context.askOnce(Input.ADD_REPEATS, figure.row(), repeat));
      }
    }
    return List.copyOf(groups.values());
  }

  private void complete(FigureGroup group, boolean unchecked) {
    if (!group.values().isEmpty()) {
      context.attempt(topic == Topic.STAFFING ? group::completeStaffing : group::completeOutcomes);
    } else if (topic == Topic.STAFFING && !group.scope().department().isEmpty() && unchecked) {
      // Among departments, a blank would make the cadre's sum too small with no sign of it.
      context.ask(group.first.doubt("expected a figure, found none"));
    }
  }

  /** The totals also tell whether PwBD posts are inside the categories. */
  private FigureTotals check(List<Figure> totals, List<FigureGroup> groups) {
    FigureTotals extra = new FigureTotals(totals, groups, PwbdPlace.EXTRA, context);
    FigureTotals inside = new FigureTotals(totals, groups, PwbdPlace.INSIDE, context);
    List<Doubt> ifExtra = extra.wrong();
    List<Doubt> ifInside = inside.wrong();
    boolean isInside = ifInside.size() < ifExtra.size();
    (isInside ? ifInside : ifExtra).forEach(context::ask);
    if (groups.stream().anyMatch(group -> group.label().pwbd() == Pwbd.UNSETTLED)) {
      context.note(
          ifInside.size() == ifExtra.size()
              ? "The PwBD posts are read as extra to the categories. If the categories count them"
                  + " too, label them \"PwBD (inside)\"."
              : "By the totals, the PwBD posts are "
                  + (isInside ? "inside" : "extra to")
                  + " the categories.");
    }
    return isInside ? inside : extra;
  }

  /**
   * Once a cadre's totals are its own figures, a total of several cadres can be checked exactly.
   */
  private FigureTotals withWholeCadres(FigureTotals before) {
    FigureTotals after =
        new FigureTotals(
            before.totals(), WholeCadres.withTotalsAdopted(before), before.unsettled(), context);
    WholeCadres.check(after);
    if (context.isCertain() && after.groups().stream().anyMatch(FigureGroup::isWholeCadre)) {
      after.wrong().forEach(context::ask);
    }
    return after;
  }

  private void note(List<FigureGroup> all, FigureTotals checked) {
    if (all.stream().anyMatch(group -> !group.scope().department().isEmpty())) {
      context.note("The departments are added up, since a staffing statement is by cadre.");
    }
    noteRows(
        "Figures for a whole cadre, and for no one category: ",
        checked.groups().stream().filter(FigureGroup::isWholeCadre).flatMap(FigureGroup::figures));
    noteRows(
        "Blanks that are recorded as not known, and not as 0: ",
        all.stream().flatMap(FigureGroup::unknown));
    noteRows(
        "Totals that are neither checked nor recorded, since some of their parts are not known: ",
        checked.totals().stream().filter(checked::saysMore));
  }

  private void noteRows(String opening, Stream<Figure> figures) {
    List<Integer> rows = figures.map(figure -> figure.row().number()).toList();
    if (!rows.isEmpty()) {
      context.note(opening + RowRanges.inWords(rows.stream()) + ".");
    }
  }

  /** A staffing statement has no departments, so they are added up. */
  private List<FigureTable.Row> merged(FigureTotals checked) {
    Map<List<?>, FigureTable.Row> rows = new LinkedHashMap<>();
    for (FigureGroup group : checked.groups()) {
      Label label = group.label();
      String department = topic == Topic.OUTCOME ? group.scope().department() : "";
      Map<Measure, Integer> figures = new EnumMap<>(group.values());
      figures.remove(Measure.ADVERTISED);
      figures.computeIfPresent(Measure.VACANT, (vacant, printed) -> group.signedVacant());
      rows.merge(
          Arrays.asList(
              group.scope().cadreKey(), Names.key(department), label.category(), label.isPwbd()),
          new FigureTable.Row(
              group.first.row().place(),
              requireNonNull(label.cadre()),
              department.isEmpty() ? null : department,
              label.category(),
              checked.place(label),
              figures),
          FigureSums::added);
    }
    return rows.values().stream().filter(row -> !row.figures().isEmpty()).toList();
  }

  /** A figure that one department lacks is not known for the cadre. */
  private static FigureTable.Row added(FigureTable.Row sum, FigureTable.Row more) {
    sum.figures().keySet().retainAll(more.figures().keySet());
    sum.figures().replaceAll((measure, figure) -> figure + more.figure(measure));
    return sum;
  }
}
