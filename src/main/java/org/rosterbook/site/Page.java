package org.rosterbook.site;

import java.util.Map;
import java.util.regex.Pattern;

/**
 * A page, by its path within a language's folder. Every link is made from one of these, here or in
 * {@link Pages}.
 */
record Page(String path) {
  static final Page OVERVIEW = new Page("index.html");
  static final Page CYCLES = new Page("cycles.html");
  static final Page DEPARTMENTS = new Page("departments.html");
  static final Page CATEGORIES = new Page("categories.html");
  static final Page TOTALS = new Page("totals.html");
  static final Page DEVIATIONS = new Page("deviations.html");
  static final Page COMPARISON = new Page("comparison.html");
  static final Page CHECKS = new Page("checks.html");
  static final Page DOWNLOADS = new Page("downloads.html");
  static final Page ODDS = new Page("odds.html");
  static final Page RULES = new Page("rules.html");
  static final Page ENTRIES = new Page("entries.html");
  static final Page LIMITS = new Page("limits.html");
  static final Page VERIFIER = new Page("verifier.html");
  static final Page METHODS = new Page("methods.html");
  static final Page CHECKING = new Page("checking.html");
  static final Page GLOSSARY = new Page("glossary.html");

  /** The built-in Markdown pages, by slug. */
  static final Map<String, Page> WRITTEN =
      Map.of("methods", METHODS, "checking", CHECKING, "glossary", GLOSSARY);

  /** Names that Windows cannot give to a file, and the one that a server shows for a folder. */
  private static final Pattern RESERVED = Pattern.compile("index|con|prn|aux|nul|(com|lpt)[0-9]");

  /** Cycles go by number, since their ids are any text. */
  static Page cycle(int number) {
    return new Page("cycles/" + number + ".html");
  }

  static Page draw(int cycle) {
    return new Page("draws/" + cycle + ".html");
  }

  static Page department(String id) {
    return in("departments", id);
  }

  /** A Markdown page: a built-in one, or the institution's own. */
  static Page written(String slug) {
    return WRITTEN.getOrDefault(slug, in("pages", slug));
  }

  /** A reserved name gains an underscore, which no department id or slug has. */
  static Page in(String folder, String name) {
    boolean reserved = name.length() <= 5 && RESERVED.matcher(name).matches();
    return new Page(folder + "/" + name + (reserved ? "_" : "") + ".html");
  }

  /** The key of a top-level page's name among the messages. */
  String nameKey() {
    return "page." + path.substring(0, path.indexOf('.'));
  }

  /** Whether this page is in the folder that has the other's name. */
  boolean isUnder(Page list) {
    int slash = path.indexOf('/');
    return slash > 0 && list.path.equals(path.substring(0, slash) + ".html");
  }

  /** The way from this page up to its language's folder. */
  String up() {
    return path.indexOf('/') < 0 ? "" : "../";
  }
}
