package org.rosterbook.site.theme;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.AbstractProcessor;
import org.thymeleaf.processor.element.IElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.processor.element.MatchingAttributeName;
import org.thymeleaf.processor.element.MatchingElementName;
import org.thymeleaf.templatemode.TemplateMode;

/** Refuses a mistyped attribute of ours, which would otherwise leave a table empty in silence. */
final class UnknownAttribute extends AbstractProcessor implements IElementTagProcessor {
  private static final Set<String> KNOWN = Set.of("cells", "each");

  private final String prefix;

  UnknownAttribute(String prefix) {
    super(TemplateMode.HTML, 0);
    this.prefix = prefix;
  }

  @Override
  public @Nullable MatchingElementName getMatchingElementName() {
    return null;
  }

  @Override
  public MatchingAttributeName getMatchingAttributeName() {
    return MatchingAttributeName.forAllAttributesWithPrefix(getTemplateMode(), prefix);
  }

  @Override
  public void process(
      ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
    for (IAttribute attribute : tag.getAllAttributes()) {
      AttributeName name = attribute.getAttributeDefinition().getAttributeName();
      if (prefix.equals(name.getPrefix()) && !KNOWN.contains(name.getAttributeName())) {
        throw new TemplateProcessingException(
            "expected rb:cells or rb:each, found " + attribute.getAttributeCompleteName(),
            tag.getTemplateName(),
            tag.getLine(),
            tag.getCol());
      }
    }
  }
}
