package org.rosterbook.intake.file.pdf;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.contentstream.PDFGraphicsStreamEngine;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.graphics.blend.BlendMode;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.form.PDTransparencyGroup;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.state.PDGraphicsState;
import org.rosterbook.io.Limits;

/** Runs a page's drawing instructions, and notes its shapes. A subclass notes the text. */
abstract class InkScanner extends PDFGraphicsStreamEngine {
  private static final Set<String> FILL_COLOURS = Set.of("g", "rg", "k", "sc", "scn");
  private static final Set<String> STROKE_COLOURS = Set.of("G", "RG", "K", "SC", "SCN");

  /** Colour spaces and inline pictures can be costly to load, and say nothing about a table. */
  private static final Set<String> SKIPPED = Set.of("cs", "CS", "BI");

  /** The part of the graphics state that is kept here. A clip is known only by its bounds. */
  record Brush(int fill, int stroke, PageArea clip) {}

  final PageInk ink = new PageInk();
  final PdfBudget budget;
  private final CheckedPdfParser parser;
  private final Deque<Brush> saved = new ArrayDeque<>();
  private final List<List<PageArea>> subpaths = new ArrayList<>();
  private Brush brush;
  private Point2D current = new Point2D.Float();
  private boolean clipping;
  private int formDepth;
  private int order;

  InkScanner(PDPage page, CheckedPdfParser parser, PdfBudget budget) {
    super(page);
    this.parser = parser;
    this.budget = budget;
    brush = new Brush(0, 0, PageArea.of(page.getCropBox()));
  }

  /** The place of the next thing to be drawn. */
  int nextOrder() {
    return order++;
  }

  Brush brush() {
    return brush;
  }

  boolean isInForm() {
    return formDepth > 0;
  }

  void run() throws IOException {
    getPage().getContentStreams().forEachRemaining(stream -> spendOnParsing(stream.getCOSObject()));
    processPage(getPage());
  }

  @Override
  protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
    budget.spend(PdfBudget.INSTRUCTION);
    String name = operator.getName();
    if (FILL_COLOURS.contains(name)) {
      brush = new Brush(colour(name, operands), brush.stroke(), brush.clip());
    } else if (STROKE_COLOURS.contains(name)) {
      brush = new Brush(brush.fill(), colour(name, operands), brush.clip());
    } else if (!SKIPPED.contains(name)) {
      if (name.equals("q")) {
        saved.push(brush);
        budget.require(saved.size(), Limits.DOCUMENT_NESTING, "levels of nesting");
      } else if (name.equals("Q") && !saved.isEmpty()) {
        brush = saved.pop();
      }
      super.processOperator(operator, operands);
    }
  }

  /** The library would go on, and what the failed instruction drew would be missing. */
  @Override
  protected void operatorException(Operator operator, List<COSBase> operands, IOException failure)
      throws IOException {
    if (!operator.getName().equals("Q")) {
      throw failure;
    }
  }

  @Override
  public void showForm(PDFormXObject form) throws IOException {
    spendOnParsing(form.getCOSObject());
    budget.spend(10L * PdfBudget.INSTRUCTION);
    Brush outer = brush;
    formDepth++;
    super.showForm(form);
    formDepth--;
    brush = outer;
  }

  @Override
  public void showTransparencyGroup(PDTransparencyGroup group) throws IOException {
    showForm(group);
  }

  @Override
  public void drawImage(PDImage image) {
    PageArea area = point(transformedPoint(0, 0)).union(point(transformedPoint(1, 1)));
    ink.picture(area, nextOrder());
  }

  @Override
  public void appendRectangle(Point2D first, Point2D second, Point2D third, Point2D fourth) {
    subpaths.add(new ArrayList<>());
    List.of(first, second, third, fourth, first).forEach(this::addPoint);
  }

  @Override
  public void moveTo(float x, float y) {
    subpaths.add(new ArrayList<>());
    lineTo(x, y);
  }

  @Override
  public void lineTo(float x, float y) {
    addPoint(new Point2D.Float(x, y));
  }

  @Override
  public void curveTo(float x1, float y1, float x2, float y2, float x3, float y3) {
    lineTo(x3, y3);
  }

  @Override
  public Point2D getCurrentPoint() {
    return current;
  }

  @Override
  public void closePath() {
    if (!subpaths.isEmpty()) {
      List<PageArea> last = subpaths.get(subpaths.size() - 1);
      last.add(last.get(0));
    }
  }

  @Override
  public void clip(int windingRule) {
    clipping = true;
  }

  @Override
  public void endPath() {
    if (clipping && !subpaths.isEmpty()) {
      PageArea bounds = PageArea.around(subpaths.stream().flatMap(List::stream));
      brush = new Brush(brush.fill(), brush.stroke(), brush.clip().intersection(bounds));
    }
    clipping = false;
    subpaths.clear();
  }

  @Override
  public void strokePath() {
    for (List<PageArea> points : subpaths) {
      for (int at = 1; at < points.size(); at++) {
        PageArea segment = points.get(at - 1).union(points.get(at));
        ink.stroke(segment.intersection(brush.clip().grown(PageArea.POINT)), brush.stroke());
      }
    }
    endPath();
  }

  @Override
  public void fillPath(int windingRule) {
    fill();
    endPath();
  }

  @Override
  public void fillAndStrokePath(int windingRule) {
    fill();
    strokePath();
  }

  @Override
  public void shadingFill(COSName shading) {
    ink.fill(brush.clip(), PageInk.MIXED, false, nextOrder());
  }

  private void addPoint(Point2D next) {
    current = next;
    if (subpaths.isEmpty()) {
      subpaths.add(new ArrayList<>());
    }
    subpaths.get(subpaths.size() - 1).add(point(next));
  }

  private void spendOnParsing(COSStream stream) {
    budget.spend(PdfBudget.BYTE * parser.unpackedSize(stream));
  }

  private void fill() {
    PDGraphicsState state = getGraphicsState();
    boolean solid =
        state.getNonStrokeAlphaConstant() == 1
            && state.getBlendMode() == BlendMode.NORMAL
            && state.getSoftMask() == null;
    for (List<PageArea> points : subpaths) {
      PageArea area = PageArea.around(points.stream());
      // A frame is two rectangles, and a form may be laid on faintly as a whole.
      boolean opaque = solid && subpaths.size() == 1 && !isInForm() && isRectangle(points, area);
      ink.fill(area.intersection(brush.clip()), brush.fill(), opaque, nextOrder());
    }
  }

  private static boolean isRectangle(List<PageArea> points, PageArea bounds) {
    return Set.copyOf(points).size() == 4
        && points.stream()
            .allMatch(
                corner ->
                    (corner.left() == bounds.left() || corner.left() == bounds.right())
                        && (corner.top() == bounds.top() || corner.top() == bounds.bottom()));
  }

  static PageArea point(Point2D point) {
    return PageArea.at(point.getX(), point.getY());
  }

  /** A colour as RGB, near enough to compare. One number in a named space may be grey or an ink. */
  private static int colour(String operator, List<COSBase> operands) {
    int[] parts =
        operands.stream()
            .filter(COSNumber.class::isInstance)
            .mapToInt(part -> Math.round(255 * ((COSNumber) part).floatValue()))
            .map(part -> Math.max(0, Math.min(255, part)))
            .toArray();
    if (parts.length == 1 && (operator.length() == 1 || parts[0] == 0)) {
      return parts[0] * 0x010101;
    }
    if (parts.length != 3 && parts.length != 4) {
      return PageInk.MIXED;
    }
    int colour = 0;
    for (int at = 0; at < 3; at++) {
      colour =
          (colour << 8) | (parts.length == 3 ? parts[at] : Math.max(0, 255 - parts[at] - parts[3]));
    }
    return colour;
  }
}
