package org.rosterbook.intake.file.pdf;

import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.file.found.CellText;

/** Finds a page's glyphs, each with its place, its tag and any reason to doubt it. */
final class PageScanner extends InkScanner {
  private static final String ANNOTATED = "this cell has a comment or a correction drawn over it";
  private static final Set<String> CORRECTIONS =
      Set.of("StrikeOut", "Redact", "FreeText", "Line", "Ink", "Caret");

  /** These fonts draw Hindi in place of the Latin letters that the file holds. */
  private static final Pattern LEGACY_FONT =
      Pattern.compile("(?i)kruti|devlys|chanakya|shusha|shivaji|DV.?-?TT");

  /** These vowels are drawn before the consonant that they follow, and so come out of order. */
  private static final Pattern LEADING_VOWEL = Pattern.compile("[\\u093F\\u09BF\\u0A3F\\u0ABF]");

  private static final Pattern NOT_TEXT = Pattern.compile("[\\p{Co}\\uFFFD\\p{Cc}&&\\S]");
  private static final float CAPITAL_HEIGHT = 0.7f;

  /** An open sequence of marked content (ISO 32000-1, section 14.6). */
  private record Sequence(
      int mark, boolean watermark, @Nullable String actualText, int firstGlyph) {}

  private record Drawn(Glyph glyph, int colour, boolean visible, boolean legible) {}

  private final int index;
  private final List<Drawn> drawn = new ArrayList<>();
  private final IdentityHashMap<PDFont, Boolean> legacyFonts = new IdentityHashMap<>();
  private final Deque<Sequence> sequences = new ArrayDeque<>();

  private PageScanner(PDPage page, int index, CheckedPdfParser parser, PdfBudget budget) {
    super(page, parser, budget);
    this.index = index;
  }

  static ScannedPage scan(PDPage page, int index, CheckedPdfParser parser, PdfBudget budget)
      throws IOException {
    PageScanner scanner = new PageScanner(page, index, parser, budget);
    scanner.run();
    return scanner.finish();
  }

  @Override
  public void beginMarkedContentSequence(COSName tag, @Nullable COSDictionary given) {
    COSDictionary properties = given == null ? new COSDictionary() : given;
    Sequence outer = sequence();
    // A form numbers its marks anew, so they would be taken for the page's.
    int mark = isInForm() ? outer.mark() : properties.getInt(COSName.MCID, outer.mark());
    sequences.push(
        new Sequence(
            tag != null && tag.getName().equals("Artifact") ? Glyph.ARTIFACT : mark,
            outer.watermark() || "Watermark".equals(properties.getNameAsString(COSName.SUBTYPE)),
            properties.getString(COSName.ACTUAL_TEXT),
            drawn.size()));
  }

  /** Where the file spells out a cluster of glyphs, as for Hindi, that text replaces them. */
  @Override
  public void endMarkedContentSequence() {
    Sequence ended = sequences.poll();
    if (ended == null || ended.actualText() == null || ended.firstGlyph() >= drawn.size()) {
      return;
    }
    List<Drawn> cluster = drawn.subList(ended.firstGlyph(), drawn.size());
    Drawn first = cluster.get(0);
    Glyph glyph = first.glyph();
    PageArea line = glyph.upright();
    for (Drawn part : cluster) {
      PageArea body = part.glyph().body().turned(glyph.turn());
      line = line.union(new PageArea(body.left(), line.top(), body.right(), line.bottom()));
    }
    cluster.clear();
    String text = ended.actualText();
    budget.spend(text.length());
    PageArea body = line.turned(-glyph.turn());
    Glyph whole =
        new Glyph(text, index, body, glyph.size(), glyph.turn(), glyph.mark(), glyph.order(), null);
    drawn.add(new Drawn(whole, first.colour(), first.visible(), !NOT_TEXT.matcher(text).find()));
  }

  @Override
  protected void showText(byte[] string) throws IOException {
    if (getGraphicsState().getTextState().getFont() == null) {
      throw new IOException("text in a font that is missing");
    }
    super.showText(string);
  }

  @Override
  protected void showGlyph(Matrix place, PDFont font, int code, Vector advance) {
    budget.spend(4L * PdfBudget.INSTRUCTION);
    float across = Math.abs(place.getScaleX());
    float up = Math.abs(place.getShearY());
    boolean slanted = Math.min(across, up) > Math.max(across, up) / 10;
    if (sequence().watermark() || (slanted && sequence().mark() < 0)) {
      return;
    }
    int turn = across >= up ? (place.getScaleX() > 0 ? 0 : 2) : (place.getShearY() > 0 ? 1 : 3);
    PageArea start = point(place.transformPoint(0, 0)).turned(turn);
    PageArea next = point(place.transformPoint(advance.getX(), 0)).turned(turn);
    int size = Math.abs(start.top() - point(place.transformPoint(0, 1)).turned(turn).top());
    int end = Math.max(start.left(), next.left());
    int top = start.top() - Math.round(size * CAPITAL_HEIGHT);
    PageArea body = new PageArea(start.left(), top, end, start.top()).turned(-turn);
    String text = Objects.requireNonNullElse(font.toUnicode(code), "\uFFFD");
    budget.spend(text.length());
    Glyph glyph =
        new Glyph(spellOut(text), index, body, size, turn, sequence().mark(), nextOrder(), null);
    RenderingMode mode = getGraphicsState().getTextState().getRenderingMode();
    boolean painted =
        mode.isStroke() || (mode.isFill() && getGraphicsState().getNonStrokeAlphaConstant() > 0);
    drawn.add(
        new Drawn(
            glyph,
            mode.isStroke() ? brush().stroke() : brush().fill(),
            painted && brush().clip().holdsMiddleOf(body),
            isLegible(text, font)));
  }

  private Sequence sequence() {
    return Objects.requireNonNullElse(
        sequences.peek(), new Sequence(Glyph.UNMARKED, false, null, 0));
  }

  /** A ligature such as "ffi" is a matter of printing, and would make a name differ from itself. */
  private static String spellOut(String text) {
    boolean ligature =
        text.length() == 1 && text.charAt(0) >= '\uFB00' && text.charAt(0) <= '\uFB06';
    return ligature ? Normalizer.normalize(text, Normalizer.Form.NFKC) : text;
  }

  private boolean isLegible(String text, PDFont font) {
    return !text.isEmpty()
        && !NOT_TEXT.matcher(text).find()
        && !LEADING_VOWEL.matcher(text).lookingAt()
        && !legacyFonts.computeIfAbsent(font, PageScanner::isLegacy);
  }

  private static boolean isLegacy(PDFont font) {
    return LEGACY_FONT.matcher(Objects.requireNonNullElse(font.getName(), "")).find();
  }

  private ScannedPage finish() throws IOException {
    List<PageArea> rules = ink.rules();
    List<PageArea> corrections = new ArrayList<>();
    for (PDAnnotation annotation : getPage().getAnnotations()) {
      budget.spend(PdfBudget.INSTRUCTION);
      if (CORRECTIONS.contains(Objects.requireNonNullElse(annotation.getSubtype(), ""))
          && annotation.getRectangle() != null) {
        corrections.add(PageArea.of(annotation.getRectangle()));
      }
    }
    budget.spend((long) drawn.size() * corrections.size());
    int turn = commonestTurn();
    List<Glyph> glyphs = new ArrayList<>();
    PageInk.Band band = null;
    for (Drawn one : drawn) {
      if (band != null && band.serves(one.glyph())) {
        budget.spend(band.shapes());
      } else {
        budget.spend(ink.shapes());
        band = ink.bandOf(one.glyph(), rules);
      }
      glyphs.add(judge(one, band, corrections).onTurnedPage(turn));
    }
    return new ScannedPage(
        index,
        List.copyOf(glyphs),
        rules.stream().map(rule -> rule.turned(turn)).toList(),
        ink.hasPicture()
            && drawn.stream().noneMatch(one -> one.visible() && !one.glyph().isBlank()));
  }

  private int commonestTurn() {
    int[] uses = new int[4];
    drawn.forEach(one -> uses[one.glyph().turn()]++);
    return IntStream.range(0, 4).reduce(0, (best, turn) -> uses[turn] > uses[best] ? turn : best);
  }

  private static Glyph judge(Drawn one, PageInk.Band band, List<PageArea> corrections) {
    Glyph glyph = one.glyph();
    if (!one.legible() && (glyph.text().isEmpty() || !glyph.isBlank())) {
      return glyph.doubted(CellText.UNREADABLE);
    }
    if (glyph.isBlank()) {
      return glyph;
    }
    if (!one.visible() || band.spoils(glyph, one.colour())) {
      return glyph.doubted(CellText.UNSEEN);
    }
    return corrections.stream().anyMatch(area -> area.holdsMiddleOf(glyph.body()))
        ? glyph.doubted(ANNOTATED)
        : glyph;
  }
}
