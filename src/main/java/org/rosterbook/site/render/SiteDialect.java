package org.rosterbook.site.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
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
import org.thymeleaf.util.AbstractLazyCharSequence;

/** Thymeleaf's own dialect, with paths for expressions and three attributes that write lists. */
final class SiteDialect extends StandardDialect {
  SiteDialect() {
    setVariableExpressionEvaluator(new PathEvaluator());
    // The default depends on whether Jackson's mapper is on the class path.
    setJavaScriptSerializer(new StandardJavaScriptSerializer(false));
  }

  @Override
  public Set<IProcessor> getProcessors(String prefix) {
    Set<IProcessor> processors = new LinkedHashSet<>(super.getProcessors(prefix));
    processors.add(new ListBody(prefix, "columns", Markup::columns));
    processors.add(new ListBody(prefix, "cells", Markup::rows));
    processors.add(new ListBody(prefix, "panels", Markup::panels));
    return processors;
  }

  /** Fills an element with the markup of a list. */
  private static final class ListBody extends AbstractStandardExpressionAttributeTagProcessor {
    private final BiConsumer<List<?>, Output> markup;

    ListBody(String prefix, String attribute, BiConsumer<List<?>, Output> markup) {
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
      handler.setBody(new Deferred(out -> markup.accept((List<?>) value, out)), false);
    }
  }

  /** Markup that goes straight into the page when its turn comes. */
  private static final class Deferred extends AbstractLazyCharSequence {
    private final Consumer<Output> markup;

    Deferred(Consumer<Output> markup) {
      this.markup = markup;
    }

    @Override
    protected void writeUnresolved(Writer writer) throws IOException {
      if (writer instanceof Output out) {
        markup.accept(out);
      } else {
        writer.write(resolveText());
      }
    }

    @Override
    protected String resolveText() {
      Output out = new Output();
      markup.accept(out);
      return new String(out.toBytes(), UTF_8);
    }
  }
}
