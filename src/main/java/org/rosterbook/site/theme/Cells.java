package org.rosterbook.site.theme;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.rosterbook.io.Text;
import org.thymeleaf.TemplateSpec;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.TemplateModel;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * The fragments of {@code fragments/cells.html}. A large site has a million cells but few different
 * ones. A fragment sees only its value, so it is rendered once for each value and place.
 */
final class Cells {
  private static final String TEMPLATE = "fragments/cells";
  private static final Object NO_VALUE = new Object();

  /** Runs a template. */
  interface Renderer {
    Html render(TemplateSpec template, Place place, Map<String, Object> variables);
  }

  private final Renderer renderer;
  private final Map<Place, Map<String, Kind>> kinds = new ConcurrentHashMap<>();

  Cells(Renderer renderer) {
    this.renderer = renderer;
  }

  /** The fragment of that name, for the page that is being written. */
  Kind kind(String name, ITemplateContext context) {
    Place place = Place.of(context);
    return kinds
        .computeIfAbsent(place, absent -> new ConcurrentHashMap<>())
        .computeIfAbsent(name, absent -> new Kind(existing(name, context), place));
  }

  private static String existing(String name, ITemplateContext context) {
    TemplateModel fragment =
        context
            .getConfiguration()
            .getTemplateManager()
            .parseStandalone(context, TEMPLATE, Set.of(name), null, true, true);
    // A model that selects nothing still has an event for its start and one for its end.
    if (fragment.size() <= 2) {
      throw new TemplateProcessingException(
          "expected a fragment of " + TEMPLATE + ".html, found " + Text.quote(name));
    }
    return name;
  }

  /** One fragment in one place. */
  final class Kind {
    private final String name;
    private final TemplateSpec fragment;
    private final Place place;
    private final Map<Object, byte[]> rendered = new ConcurrentHashMap<>();

    private Kind(String name, Place place) {
      this.name = name;
      this.fragment = new TemplateSpec(TEMPLATE, Set.of(name), (TemplateMode) null, null);
      this.place = place;
    }

    /** The cell in UTF-8. */
    byte[] of(@Nullable Object value) {
      Object key = requireNonNullElse(value, NO_VALUE);
      // Not computeIfAbsent: a fragment may itself ask for cells.
      byte[] html = rendered.get(key);
      if (html == null) {
        html = renderer.render(fragment, place, Collections.singletonMap(name, value)).bytes();
        rendered.put(key, html);
      }
      return html;
    }
  }
}
