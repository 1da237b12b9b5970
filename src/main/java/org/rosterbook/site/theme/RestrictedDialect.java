package org.rosterbook.site.theme;

import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.expression.IStandardVariableExpression;
import org.thymeleaf.standard.expression.IStandardVariableExpressionEvaluator;
import org.thymeleaf.standard.expression.StandardExpressionExecutionContext;
import org.thymeleaf.standard.processor.AbstractStandardExpressionAttributeTagProcessor;
import org.thymeleaf.standard.processor.StandardTextTagProcessor;
import org.thymeleaf.standard.processor.StandardUtextTagProcessor;
import org.thymeleaf.standard.serializer.IStandardJavaScriptSerializer;
import org.thymeleaf.standard.serializer.StandardJavaScriptSerializer;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Thymeleaf's own dialect, less the two ways in which it reaches any Java object: OGNL, and the
 * writing of beans into scripts. {@code verify} runs a stranger's templates.
 */
final class RestrictedDialect extends StandardDialect {
  RestrictedDialect() {
    setVariableExpressionEvaluator(new Evaluator());
    IStandardJavaScriptSerializer standard = new StandardJavaScriptSerializer(false);
    setJavaScriptSerializer(
        (value, writer) -> {
          boolean plain = value == null || value instanceof Number || value instanceof Boolean;
          standard.serializeValue(plain ? value : value.toString(), writer);
        });
  }

  @Override
  public Set<IProcessor> getProcessors(String prefix) {
    Set<IProcessor> processors = new LinkedHashSet<>(super.getProcessors(prefix));
    processors.removeIf(
        each ->
            each instanceof StandardTextTagProcessor && each.getTemplateMode() == TemplateMode.XML);
    processors.add(new Body(TemplateMode.XML, prefix, "text", RestrictedDialect::xmlText));
    processors.removeIf(
        each ->
            each instanceof StandardUtextTagProcessor
                && each.getTemplateMode() == TemplateMode.HTML);
    processors.add(new Body(TemplateMode.HTML, prefix, "utext", RestrictedDialect::unescapedHtml));
    return processors;
  }

  private static final class Evaluator implements IStandardVariableExpressionEvaluator {
    private final Map<String, ExpressionParser.Term> parsed = new ConcurrentHashMap<>();

    @Override
    public @Nullable Object evaluate(
        IExpressionContext context,
        IStandardVariableExpression expression,
        StandardExpressionExecutionContext execution) {
      Object selected =
          expression.getUseSelectionAsRoot()
                  && context instanceof ITemplateContext template
                  && template.hasSelectionTarget()
              ? template.getSelectionTarget()
              : null;
      ExpressionParser.Term term = parsed.get(expression.getExpression());
      if (term == null) {
        term = parsed.computeIfAbsent(expression.getExpression(), ExpressionParser::parse);
      }
      Object value = term.value(new Scope(context, selected));
      if (!execution.getPerformTypeConversion()) {
        return value;
      }
      // Only a date depends on the language, and a cell that never asks for its place is reused
      // more.
      return value instanceof LocalDate
          ? Place.of(context).messages().spell(value)
          : Numbers.spell(value);
    }
  }

  /** The names that an expression sees: the selected object's if there is one, else the page's. */
  private record Scope(IExpressionContext context, @Nullable Object selected)
      implements ExpressionParser.Variables {
    @Override
    public @Nullable Object get(String name) {
      if (selected != null) {
        return Members.read(selected, name, List.of());
      }
      Object value = context.getVariable(name);
      if (value == null && !context.containsVariable(name)) {
        throw new TemplateProcessingException("expected a known variable, found " + name);
      }
      return value;
    }
  }

  /** Thymeleaf's own {@code th:text} would write each Hindi letter as a number. */
  private static CharSequence xmlText(@Nullable Object value) {
    return Objects.toString(value, "")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }

  /** Thymeleaf's own {@code th:utext} would turn a page's cells back into text. */
  private static CharSequence unescapedHtml(@Nullable Object value) {
    return value instanceof Html html ? html : Objects.toString(value, "");
  }

  /** An attribute whose value becomes its element's body. */
  private static final class Body extends AbstractStandardExpressionAttributeTagProcessor {
    private final Function<@Nullable Object, CharSequence> markup;

    Body(
        TemplateMode mode,
        String prefix,
        String name,
        Function<@Nullable Object, CharSequence> markup) {
      super(mode, prefix, name, StandardTextTagProcessor.PRECEDENCE, true, false);
      this.markup = markup;
    }

    @Override
    protected void doProcess(
        ITemplateContext context,
        IProcessableElementTag tag,
        AttributeName name,
        String expression,
        @Nullable Object value,
        IElementTagStructureHandler handler) {
      handler.setBody(markup.apply(value), false);
    }
  }
}
