package org.rosterbook.site.theme;

import java.util.stream.Stream;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.engine.AttributeNames;
import org.thymeleaf.model.ICloseElementTag;
import org.thymeleaf.model.IModel;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractAttributeModelProcessor;
import org.thymeleaf.processor.element.IElementModelStructureHandler;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * {@code rb:each} is quick because it only copies a row's two tags round its cells. A row with
 * anything more to work out, such as a cell of its own, is handed to {@code th:each}.
 */
final class OrdinaryLoop extends AbstractAttributeModelProcessor {
  private final AttributeName cells;

  OrdinaryLoop(String prefix, int precedence) {
    super(TemplateMode.HTML, prefix, null, false, "each", true, precedence, false);
    cells = AttributeNames.forHTMLName(prefix, "cells");
  }

  @Override
  protected void doProcess(
      ITemplateContext context,
      IModel row,
      AttributeName attribute,
      String loop,
      IElementModelStructureHandler handler) {
    IProcessableElementTag tag = (IProcessableElementTag) row.get(0);
    boolean empty = row.size() == 2 && row.get(1) instanceof ICloseElementTag;
    if (!empty || !tag.hasAttribute(cells) || needsThymeleaf(tag)) {
      row.replace(0, context.getModelFactory().replaceAttribute(tag, attribute, "th:each", loop));
    }
  }

  private static boolean needsThymeleaf(IProcessableElementTag tag) {
    return StandardDialect.PREFIX.equals(tag.getElementDefinition().getElementName().getPrefix())
        || Stream.of(tag.getAllAttributes())
            .map(each -> each.getAttributeDefinition().getAttributeName().getPrefix())
            .anyMatch(StandardDialect.PREFIX::equals);
  }
}
