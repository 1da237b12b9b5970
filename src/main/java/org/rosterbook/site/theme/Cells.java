package org.rosterbook.site.theme;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.rosterbook.io.Text;
import org.thymeleaf.TemplateSpec;
import org.thymeleaf.context.ILazyContextVariable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.TemplateModel;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * The fragments of {@code fragments/cells.html}. A large site has a million cells but few different
 * ones. A fragment sees only its value, so it is rendered once for each value. If it asks for its
 * {@link Place}, as a message or a link does, it is rendered once for each value and place.
 */
final class Cells {
  private static final String TEMPLATE = "fragments/cells";
  private static final Object NO_VALUE = new Object();

  private final BiFunction<TemplateSpec, Map<String, Object>, Html> engine;
  private final Map<String, Fragment> fragments = new ConcurrentHashMap<>();

  Cells(BiFunction<TemplateSpec, Map<String, Object>, Html> engine) {
    this.engine = engine;
  }

  /** The cells of that name, for the element that is being written. */
  Kind kind(String name, ITemplateContext page) {
    return new Kind(fragments.computeIfAbsent(name, absent -> new Fragment(name, page)), page);
  }

  /** One fragment, with all that it has given so far, in UTF-8. */
  private static final class Fragment {
    final String name;
    final TemplateSpec template;
    final Map<Object, byte[]> anywhere = new ConcurrentHashMap<>();
    final Map<Place, Map<Object, byte[]>> byPlace = new ConcurrentHashMap<>();

    Fragment(String name, ITemplateContext page) {
      TemplateModel model =
          page.getConfiguration()
              .getTemplateManager()
              .parseStandalone(page, TEMPLATE, Set.of(name), null, true, true);
      // A model that selects nothing still has an event for its start and one for its end.
      if (model.size() <= 2) {
        throw new TemplateProcessingException(
            "expected a fragment of " + TEMPLATE + ".html, found " + Text.quote(name));
      }
      this.name = name;
      this.template = new TemplateSpec(TEMPLATE, Set.of(name), (TemplateMode) null, null);
    }

    Map<Object, byte[]> at(Place place) {
      return byPlace.computeIfAbsent(place, absent -> new ConcurrentHashMap<>());
    }
  }

  /** A fragment as one element uses it. */
  final class Kind {
    private final Fragment fragment;
    private final ITemplateContext page;
    private Map<Object, byte[]> known;

    private Kind(Fragment fragment, ITemplateContext page) {
      this.fragment = fragment;
      this.page = page;
      known = fragment.byPlace.isEmpty() ? fragment.anywhere : fragment.at(Place.of(page));
    }

    byte[] of(@Nullable Object value) {
      Object key = requireNonNullElse(value, NO_VALUE);
      byte[] html = known.get(key);
      if (html == null) {
        Map<String, Object> variables = new HashMap<>();
        variables.put(fragment.name, value);
        variables.put(Place.VARIABLE, (ILazyContextVariable<Place>) this::revealPlace);
        html = engine.apply(fragment.template, variables).bytes();
        known.put(key, html);
      }
      return html;
    }

    /** Whatever is rendered from here on is kept for this place alone. */
    private Place revealPlace() {
      Place place = Place.of(page);
      known = fragment.at(place);
      return place;
    }
  }
}
