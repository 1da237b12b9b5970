package org.rosterbook.intake.file.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.rosterbook.intake.file.pdf.StructureTree.TaggedTable;

/**
 * Decides, table by table, between the tags and the rules, and keeps the text that is in neither.
 */
final class PieceFinder {
  private static final String UNTAGGED =
      "the table has text near this cell that its tags leave out";

  private final List<ScannedPage> pages;
  private final PdfBudget budget;
  private final Map<Lattice, List<Glyph>> lattices = new LinkedHashMap<>();
  private final Map<Integer, List<Lattice>> latticesByPage = new HashMap<>();
  private final List<TablePiece> pieces = new ArrayList<>();
  private final Set<Glyph> inTables = new HashSet<>();
  private final List<TextLine> otherLines;

  PieceFinder(List<ScannedPage> pages, List<TaggedTable> tagged, PdfBudget budget) {
    this.pages = pages;
    this.budget = budget;
    pages.forEach(this::findLattices);
    Set<Glyph> claimed = new HashSet<>();
    tagged.forEach(table -> claimed.addAll(table.glyphs()));
    Predicate<Glyph> isStray =
        glyph -> !glyph.isBlank() && glyph.mark() != Glyph.ARTIFACT && !claimed.contains(glyph);
    Set<Lattice> explained = new HashSet<>();
    List<Map.Entry<TaggedTable, TablePiece>> fromTags = new ArrayList<>();
    for (TaggedTable table : tagged) {
      List<Lattice> touched = touchedBy(table);
      // Tags that miss some of a ruled table's text, as after an edit, are not to be trusted.
      if (touched.stream().flatMap(lattice -> glyphsIn(lattice).stream()).noneMatch(isStray)) {
        fromTags.add(Map.entry(table, addTagged(table, touched, isStray)));
        explained.addAll(touched);
      }
    }
    for (Lattice lattice : lattices.keySet()) {
      inTables.addAll(glyphsIn(lattice));
      if (!explained.contains(lattice)) {
        List<Lattice> neighbours = latticesOn(lattice.page());
        budget.spend((long) neighbours.size() * lattice.boxes().size());
        List<Glyph> glyphs = glyphsIn(lattice);
        pieces.add(
            Unforeseen.orElse(
                () -> RuledTables.read(lattice, glyphs, neighbours),
                () -> TablePiece.unclear(glyphs)));
      }
    }
    pieces.sort(Comparator.comparing(TablePiece::start));
    otherLines = linesOutsideTables();
    budget.spend((long) fromTags.size() * otherLines.size());
    fromTags.forEach(each -> UntaggedRows.doubt(each.getKey(), each.getValue(), otherLines));
  }

  /** The pieces in reading order. */
  List<TablePiece> pieces() {
    return pieces;
  }

  /** The lines of text outside all tables, without those that the file calls page furniture. */
  List<TextLine> otherLines() {
    return otherLines;
  }

  private List<TextLine> linesOutsideTables() {
    return TextLine.of(
        pages.stream()
            .flatMap(page -> page.glyphs().stream())
            .filter(glyph -> glyph.mark() != Glyph.ARTIFACT && !inTables.contains(glyph))
            .toList());
  }

  private void findLattices(ScannedPage page) {
    for (Lattice lattice : Lattice.on(page, budget)) {
      budget.spend(10L * page.glyphs().size());
      List<Glyph> glyphs = page.glyphs().stream().filter(lattice::holds).toList();
      budget.spend((long) PdfBudget.INSTRUCTION * glyphs.size());
      if (!glyphs.stream().allMatch(Glyph::isBlank)) {
        lattices.put(lattice, glyphs);
        latticesByPage.computeIfAbsent(page.index(), unused -> new ArrayList<>()).add(lattice);
      }
    }
  }

  private List<Glyph> glyphsIn(Lattice lattice) {
    return lattices.getOrDefault(lattice, List.of());
  }

  private List<Lattice> latticesOn(int page) {
    return latticesByPage.getOrDefault(page, List.of());
  }

  private List<Lattice> touchedBy(TaggedTable table) {
    List<Lattice> touched = new ArrayList<>();
    table.glyphs().stream()
        .collect(Collectors.groupingBy(Glyph::page, TreeMap::new, Collectors.toList()))
        .forEach(
            (page, glyphs) -> {
              budget.spend((long) glyphs.size() * latticesOn(page).size());
              latticesOn(page).stream()
                  .filter(lattice -> glyphs.stream().anyMatch(lattice::holds))
                  .forEach(touched::add);
            });
    touched.forEach(lattice -> budget.spend(10L * glyphsIn(lattice).size()));
    return touched;
  }

  private TablePiece addTagged(TaggedTable table, List<Lattice> touched, Predicate<Glyph> isStray) {
    TablePiece piece =
        Unforeseen.orElse(
            () -> TaggedTables.read(table, touched, budget),
            () -> TablePiece.unclear(table.glyphs()));
    table.rows().forEach(row -> row.forEach(cell -> inTables.addAll(cell.glyphs())));
    Map<Integer, PageArea> outlines = new TreeMap<>();
    table.glyphs().forEach(glyph -> outlines.merge(glyph.page(), glyph.body(), PageArea::union));
    outlines.forEach(
        (page, outline) -> {
          budget.spend(pages.get(page).glyphs().size());
          if (pages.get(page).glyphs().stream()
              .anyMatch(glyph -> outline.holdsMiddleOf(glyph.body()) && isStray.test(glyph))) {
            piece.filled().forEach(cell -> cell.text().doubt(UNTAGGED));
          }
        });
    pieces.add(piece);
    return piece;
  }
}
