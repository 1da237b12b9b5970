package org.rosterbook.site.render;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.processor.AbstractStandardExpressionAttributeTagProcessor;
import org.thymeleaf.standard.processor.StandardTextTagProcessor;
import org.thymeleaf.standard.serializer.StandardJavaScriptSerializer;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Thymeleaf's own dialect with paths for expressions, and {@code th:cells} and {@code th:panels}.
 */
final class SiteDialect extends StandardDialect {
  SiteDialect() {
    setVariableExpressionEvaluator(new PathEvaluator());
    // The default depends on whether Jackson's mapper is on the class path.
    setJavaScriptSerializer(new StandardJavaScriptSerializer(false));
  }

  @Override
  public Set<IProcessor> getProcessors(String prefix) {
    Set<IProcessor> processors = new LinkedHashSet<>(super.getProcessors(prefix));
    processors.add(new ListBody(prefix, "cells", Markup::rows));
    processors.add(new ListBody(prefix, "panels", Markup::panels));
    return processors;
  }

  /** Fills an element with the markup of a list. */
  private static final class ListBody extends AbstractStandardExpressionAttributeTagProcessor {
    private final Function<List<?>, String> markup;

    ListBody(String prefix, String attribute, Function<List<?>, String> markup) {
      super(TemplateMode.HTML, prefix, attribute, StandardTextTagProcessor.PRECEDENCE, true, false);
      this.markup = markup;
    }

    @Override
    protected void doProcess(
        ITemplateContext context,
        IProcessableElementTag tag,
        AttributeName name,
        String expression,
        Object value,
        IElementTagStructureHandler handler) {
      handler.setBody(markup.apply((List<?>) value), false);
    }
  }
}
