package org.rosterbook.site.theme;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.rosterbook.io.Text;
import org.thymeleaf.context.IEngineContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.engine.AttributeNames;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IModelFactory;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.model.IStandaloneElementTag;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.processor.element.AbstractAttributeTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.expression.Assignation;
import org.thymeleaf.standard.expression.AssignationUtils;
import org.thymeleaf.standard.expression.Each;
import org.thymeleaf.standard.expression.EachUtils;
import org.thymeleaf.standard.expression.IStandardExpression;
import org.thymeleaf.standard.processor.StandardTextTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * The one tag of our own, for large tables. {@code rb:cells="cycle=${row.cycle},
 * count=${row.posts}"} begins its element with the {@link Cells} of those names: one for a value,
 * one for each item of a list, and none for null. With {@code rb:each="row : ${rows}"} beside it,
 * the element is repeated for each item.
 */
final class CellsDialect extends AbstractProcessorDialect {
  /** After the attributes that set variables and conditions, and before those that set the body. */
  private static final int PRECEDENCE = StandardTextTagProcessor.PRECEDENCE - 1;

  private final Cells cells;

  CellsDialect(Cells cells) {
    super("Rosterbook", "rb", StandardDialect.PROCESSOR_PRECEDENCE);
    this.cells = cells;
  }

  @Override
  public Set<IProcessor> getProcessors(String prefix) {
    return Set.of(
        new OrdinaryLoop(prefix, PRECEDENCE - 1),
        new CellsAttribute(prefix),
        new UnknownAttribute(prefix));
  }

  /** One assignment of the attribute. */
  private record Column(Cells.Kind kind, IStandardExpression value) {}

  private final class CellsAttribute extends AbstractAttributeTagProcessor {
    // Thymeleaf looks a name up under a lock each time that it is given as text.
    private final AttributeName eachAttribute;
    private final AttributeName text = AttributeNames.forHTMLName(StandardDialect.PREFIX, "text");
    private final AttributeName rawText =
        AttributeNames.forHTMLName(StandardDialect.PREFIX, "utext");

    CellsAttribute(String prefix) {
      super(TemplateMode.HTML, prefix, null, false, "cells", true, PRECEDENCE, true);
      eachAttribute = AttributeNames.forHTMLName(prefix, "each");
    }

    @Override
    protected void doProcess(
        ITemplateContext context,
        IProcessableElementTag tag,
        AttributeName attribute,
        String assignments,
        IElementTagStructureHandler handler) {
      if (tag.hasAttribute(text) || tag.hasAttribute(rawText)) {
        throw new TemplateProcessingException(
            "expected only one of rb:cells, th:text and th:utext on an element, found two; put the"
                + " text in an element of its own inside");
      }
      List<Column> columns = new ArrayList<>();
      for (Assignation each :
          AssignationUtils.parseAssignationSequence(context, assignments, false)) {
        String name = String.valueOf(each.getLeft().execute(context));
        columns.add(new Column(cells.kind(name, context), each.getRight()));
      }
      List<byte[]> html = new ArrayList<>();
      String loop = tag.getAttributeValue(eachAttribute);
      IModelFactory model = context.getModelFactory();
      if (loop == null) {
        addCells(html, columns, context);
        if (tag instanceof IStandaloneElementTag) {
          handler.setBody(Html.ofCells(html), false);
        } else {
          handler.insertImmediatelyAfter(
              model.createModel(model.createText(Html.ofCells(html))), false);
        }
        return;
      }
      IProcessableElementTag row =
          model.removeAttribute(model.removeAttribute(tag, attribute), eachAttribute);
      byte[] start = row.toString().getBytes(UTF_8);
      byte[] end =
          (model.createCloseElementTag(row.getElementCompleteName()) + "\n").getBytes(UTF_8);
      Each each = EachUtils.parseEach(context, loop);
      String variable = String.valueOf(each.getIterVar().execute(context));
      if (each.hasStatusVar() || !(each.getIterable().execute(context) instanceof List<?> items)) {
        throw new TemplateProcessingException(
            "expected one name and a list in rb:each, found " + Text.quote(loop));
      }
      for (Object item : items) {
        // The engine forgets the variable when it leaves this element.
        ((IEngineContext) context).setVariable(variable, item);
        html.add(start);
        addCells(html, columns, context);
        html.add(end);
      }
      handler.replaceWith(Html.ofCells(html), false);
    }

    private static void addCells(
        List<byte[]> html, List<Column> columns, ITemplateContext context) {
      for (Column column : columns) {
        Object value = column.value().execute(context);
        if (value instanceof List<?> items) {
          for (Object item : items) {
            html.add(column.kind().of(item));
          }
        } else if (value != null) {
          html.add(column.kind().of(value));
        }
      }
    }
  }
}
