package org.rosterbook.intake.file.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;
import org.rosterbook.io.Limits;

/** Finds the tables among a PDF's tags (ISO 32000-1, sections 14.7 and 14.8.4.3.4). */
final class StructureTree {
  record TaggedCell(List<Glyph> glyphs, int rowSpan, int columnSpan, boolean holdsTable) {
    boolean isBlank() {
      return glyphs.stream().allMatch(Glyph::isBlank);
    }
  }

  record TaggedTable(List<List<TaggedCell>> rows) {
    /** The glyphs of all the cells, without their spaces. */
    List<Glyph> glyphs() {
      return rows.stream()
          .flatMap(List::stream)
          .flatMap(cell -> cell.glyphs().stream())
          .filter(glyph -> !glyph.isBlank())
          .toList();
    }
  }

  /** What a tag's content is added to: its page, and the table, row and cell that it lies in. */
  private record Within(
      int page, List<List<TaggedCell>> table, List<TaggedCell> row, List<Glyph> cell) {}

  private final IdentityHashMap<COSDictionary, Integer> pageIndexes;
  private final COSDictionary roles;
  private final PdfBudget budget;
  private final Map<List<Integer>, List<Glyph>> glyphsByMark = new HashMap<>();
  private final Set<COSBase> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<TaggedTable> tables = new ArrayList<>();

  private StructureTree(
      IdentityHashMap<COSDictionary, Integer> pageIndexes, COSDictionary roles, PdfBudget budget) {
    this.pageIndexes = pageIndexes;
    this.roles = roles;
    this.budget = budget;
  }

  /** The tagged tables that have any text. */
  static List<TaggedTable> tables(PDDocument document, List<ScannedPage> pages, PdfBudget budget)
      throws IOException {
    COSDictionary root =
        document.getDocumentCatalog().getCOSObject().getCOSDictionary(COSName.STRUCT_TREE_ROOT);
    if (root == null) {
      return List.of();
    }
    IdentityHashMap<COSDictionary, Integer> indexes = new IdentityHashMap<>();
    document.getPages().forEach(page -> indexes.put(page.getCOSObject(), indexes.size()));
    COSDictionary roles =
        Objects.requireNonNullElse(root.getCOSDictionary(COSName.ROLE_MAP), new COSDictionary());
    StructureTree tree = new StructureTree(indexes, roles, budget);
    for (ScannedPage page : pages) {
      for (Glyph glyph : page.glyphs()) {
        tree.glyphsByMark
            .computeIfAbsent(List.of(page.index(), glyph.mark()), unused -> new ArrayList<>())
            .add(glyph);
      }
    }
    tree.walk(
        root.getDictionaryObject(COSName.K),
        new Within(-1, new ArrayList<>(), new ArrayList<>(), new ArrayList<>()),
        0);
    return tree.tables.stream().filter(table -> !table.glyphs().isEmpty()).toList();
  }

  private void walk(@Nullable COSBase node, Within within, int depth) throws IOException {
    budget.spend(PdfBudget.INSTRUCTION);
    budget.require(depth, Limits.DOCUMENT_NESTING, "levels of nesting");
    if (node instanceof COSInteger mark) {
      take(within.page(), mark.intValue(), within.cell());
    } else if (node instanceof COSArray children) {
      for (int at = 0; at < children.size(); at++) {
        walk(children.getObject(at), within, depth + 1);
      }
    } else if (node instanceof COSDictionary tag && seen.add(tag)) {
      int page = pageIndexes.getOrDefault(tag.getCOSDictionary(COSName.PG), within.page());
      if (tag.containsKey(COSName.MCID)) {
        take(page, tag.getInt(COSName.MCID), within.cell());
      } else {
        walkTag(tag, new Within(page, within.table(), within.row(), within.cell()), depth + 1);
      }
    }
  }

  private void walkTag(COSDictionary tag, Within within, int depth) throws IOException {
    COSBase children = tag.getDictionaryObject(COSName.K);
    String type = tag.getNameAsString(COSName.S, "");
    switch (roles.getNameAsString(type, type)) {
      case "Table" -> {
        List<List<TaggedCell>> rows = new ArrayList<>();
        tables.add(new TaggedTable(rows));
        walk(children, new Within(within.page(), rows, new ArrayList<>(), within.cell()), depth);
      }
      case "TR" -> {
        List<TaggedCell> row = new ArrayList<>();
        within.table().add(row);
        walk(children, new Within(within.page(), within.table(), row, within.cell()), depth);
      }
      case "TD", "TH" -> {
        List<Glyph> glyphs = new ArrayList<>();
        int before = tables.size();
        walk(children, new Within(within.page(), within.table(), within.row(), glyphs), depth);
        boolean holdsTable = tables.size() > before;
        within
            .row()
            .add(new TaggedCell(glyphs, span(tag, "RowSpan"), span(tag, "ColSpan"), holdsTable));
      }
      default -> walk(children, within, depth);
    }
  }

  /** Content goes to the first tag that claims it, so that none is counted twice. */
  private void take(int page, int mark, List<Glyph> cell) {
    List<Glyph> glyphs = mark < 0 ? null : glyphsByMark.remove(List.of(page, mark));
    if (glyphs != null) {
      cell.addAll(glyphs);
    }
  }

  private int span(COSDictionary tag, String name) {
    COSBase attributes = tag.getDictionaryObject(COSName.A);
    COSArray list = attributes instanceof COSArray several ? several : new COSArray();
    if (attributes instanceof COSDictionary one) {
      list.add(one);
    }
    budget.spend(list.size());
    for (int at = 0; at < list.size(); at++) {
      if (list.getObject(at) instanceof COSDictionary one && one.containsKey(name)) {
        return Math.max(1, Math.min(one.getInt(name), Limits.TABLE_ROWS));
      }
    }
    return 1;
  }
}
