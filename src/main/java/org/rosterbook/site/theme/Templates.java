package org.rosterbook.site.theme;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.rosterbook.io.BadInputException;
import org.thymeleaf.IEngineConfiguration;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.TemplateSpec;
import org.thymeleaf.cache.StandardCacheManager;
import org.thymeleaf.context.Context;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateEngineException;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.linkbuilder.AbstractLinkBuilder;
import org.thymeleaf.linkbuilder.StandardLinkBuilder;
import org.thymeleaf.messageresolver.AbstractMessageResolver;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.templateresolver.StringTemplateResolver;
import org.thymeleaf.templateresource.ITemplateResource;
import org.thymeleaf.templateresource.StringTemplateResource;

/**
 * Thymeleaf, with a theme's templates and messages and with restricted expressions. One serves
 * every thread. In a link, {@code @{/x}} is in the language's folder and {@code @{~/x}} is in the
 * site's.
 */
public final class Templates {
  private final TemplateEngine engine = new TemplateEngine();

  public Templates(Theme theme) {
    StandardCacheManager caches = new StandardCacheManager();
    caches.setTemplateCacheMaxSize(1_000);
    caches.setExpressionCacheMaxSize(10_000);
    engine.setCacheManager(caches);
    engine.setDialect(new RestrictedDialect());
    engine.addDialect(new CellsDialect(new Cells(this::process)));
    engine.setTemplateResolver(new Resolver(theme));
    engine.setMessageResolver(new MessageResolver());
    engine.setLinkBuilder(new RelativeLinks());
  }

  /**
   * Runs a template, such as {@code pages/cycle} or {@code feed.xml}.
   *
   * @throws BadInputException with the file, the line and the cause
   */
  public Html render(String name, Place place, Map<String, Object> variables) {
    Map<String, Object> placed = new HashMap<>(variables);
    placed.put(Place.VARIABLE, place);
    try {
      return process(new TemplateSpec(name, (TemplateMode) null), placed);
    } catch (TemplateEngineException failure) {
      throw explain(name, failure);
    } catch (StackOverflowError tooDeep) {
      throw new BadInputException(
          key(name), "expected an ordinary template, found it nested too deeply");
    }
  }

  private Html process(TemplateSpec template, Map<String, Object> variables) {

    Html.Collector out = new Html.Collector();
    engine.process(template, new Context(Locale.ROOT, variables), out);
    return out.finish();
  }

  /** The innermost place and cause, without the wrappers that Thymeleaf puts round them. */
  private static BadInputException explain(String name, Throwable failure) {
    String place = key(name);
    String message = "";
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof TemplateProcessingException at && at.hasTemplateName()) {
        place = key(at.getTemplateName()) + (at.hasLineAndCol() ? ", line " + at.getLine() : "");
      }
      message = requireNonNullElse(cause.getMessage(), message);
    }
    return new BadInputException(place, message.replaceFirst(" \\(template: .*", ""));
  }

  private static String key(String name) {
    return "templates/" + name + (name.endsWith(".xml") ? "" : ".html");
  }

  private static final class Resolver extends StringTemplateResolver {
    private final Theme theme;

    /** Thymeleaf asks for a file again for each of its fragments. */
    private final Map<String, String> texts = new ConcurrentHashMap<>();

    Resolver(Theme theme) {
      this.theme = theme;
      setCacheable(true);
    }

    @Override
    protected ITemplateResource computeTemplateResource(
        IEngineConfiguration configuration, String owner, String name, Map<String, Object> hints) {
      return new StringTemplateResource(texts.computeIfAbsent(key(name), this::text));
    }

    private String text(String key) {
      return LegacyTemplates.SUCCESSORS.containsKey(key)
          ? LegacyTemplates.text(key, theme::overrides, theme::text)
          : theme.text(key);
    }

    @Override
    protected TemplateMode computeTemplateMode(
        IEngineConfiguration configuration, String owner, String name, Map<String, Object> hints) {
      return name.endsWith(".xml") ? TemplateMode.XML : TemplateMode.HTML;
    }
  }

  private static final class MessageResolver extends AbstractMessageResolver {
    @Override
    public String resolveMessage(
        ITemplateContext context, Class<?> origin, String key, Object[] arguments) {
      return Place.of(context).messages().say(key, arguments);
    }

    @Override
    public String createAbsentMessageRepresentation(
        ITemplateContext context, Class<?> origin, String key, Object[] arguments) {
      return key;
    }
  }

  /** Every link is relative, so that a site works from a file and under any path. */
  private static final class RelativeLinks extends AbstractLinkBuilder {
    private final StandardLinkBuilder standard = new StandardLinkBuilder();

    @Override
    public String buildLink(
        IExpressionContext context, String base, Map<String, Object> parameters) {
      String link = base;
      if (base.startsWith("~/")) {
        link = Place.of(context).root() + base.substring(2);
      } else if (base.startsWith("/") && !base.startsWith("//")) {
        link = Place.of(context).here() + base.substring(1);
      }
      return standard.buildLink(context, link, parameters);
    }
  }
}
