package org.rosterbook.site;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.rosterbook.site.context.Link;
import org.rosterbook.site.theme.Html;

/**
 * What a page's template wrote, before the layout is put round it. The template alone decides the
 * title (its {@code h1}), the description (its lead) and the contents (its {@code h2}s).
 */
record Article(String title, String description, Html html) {
  /** Where a template wants the list of its sections. */
  private static final String CONTENTS_SLOT = "<nav class=\"contents\"></nav>";

  /** With fewer sections than this, a list of them is only in the way. */
  private static final int SECTIONS_WORTH_LISTING = 3;

  private static final Pattern TITLE = Pattern.compile("<h1\\b[^>]*>(.*?)</h1>", Pattern.DOTALL);
  private static final Pattern LEAD =
      Pattern.compile(
          "<p\\b[^>]* class=\"[^\"]*\\b(?:lead|answer)\\b[^>]*>(.*?)</p>", Pattern.DOTALL);
  private static final Pattern SECTION =
      Pattern.compile("<h2\\b([^>]*)>(.*?)</h2>", Pattern.DOTALL);
  private static final Pattern ID = Pattern.compile("\\sid=\"([^\"]*)\"");
  private static final Pattern SPACES = Pattern.compile("\\s*\\n\\s*");

  /**
   * Fills the slot for the contents, if there is one. A section with no id then gets a numbered
   * one, which is the same in every language.
   */
  static Article of(Html page, Function<List<Link>, String> contents) {
    Html html = page;
    if (page.texts().stream().anyMatch(text -> text.contains(CONTENTS_SLOT))) {
      List<Link> sections = new ArrayList<>();
      html = page.withTexts(text -> anchored(text, sections));
      String listed = sections.size() >= SECTIONS_WORTH_LISTING ? contents.apply(sections) : "";
      html = html.withTexts(text -> text.replace(CONTENTS_SLOT, listed));
    }
    return new Article(first(TITLE, page), first(LEAD, page), html);
  }

  /** Adds each section to the list, and gives the markup with an id on each. */
  private static String anchored(String html, List<Link> sections) {

    Matcher section = SECTION.matcher(html);
    StringBuilder anchored = new StringBuilder(html);
    // indexOf passes over a page far faster than a pattern does.
    for (int at = html.indexOf("<h2"); at >= 0; at = html.indexOf("<h2", at + 1)) {
      if (!section.region(at, html.length()).lookingAt() || section.group(1).contains("unlisted")) {
        continue;
      }
      Matcher id = ID.matcher(section.group(1));
      boolean named = id.find();
      String anchor = named ? id.group(1) : "part-" + (sections.size() + 1);
      if (!named) {
        int inserted = anchored.length() - html.length();
        anchored.insert(inserted + section.start(1), " id=\"" + anchor + '"');
      }
      sections.add(new Link(text(section.group(2)), "#" + anchor));
    }
    return anchored.toString();
  }

  /** The text of the first such element. */
  private static String first(Pattern element, Html page) {
    for (String html : page.texts()) {
      Matcher found = element.matcher(html);
      if (found.find()) {
        return text(found.group(1));
      }
    }
    return "";
  }

  private static String text(String html) {
    boolean plain = html.indexOf('<') < 0 && html.indexOf('&') < 0;
    String text = plain ? html : Jsoup.parseBodyFragment(html).body().wholeText();
    return text.indexOf('\n') < 0 ? text.strip() : SPACES.matcher(text.strip()).replaceAll(" ");
  }
}
