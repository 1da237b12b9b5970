package org.rosterbook.site.context;

import java.util.List;
import java.util.regex.Pattern;

/** A page's address, as its path within a language's folder. */
public record Route(String path) {
  public static final Route OVERVIEW = top("index");

  /** The Markdown pages that every site has, by slug. */
  public static final List<String> WRITTEN = List.of("methods", "checking", "glossary");

  /** Names that Windows cannot give to a file, and the one that a server shows for a folder. */
  private static final Pattern RESERVED = Pattern.compile("index|con|prn|aux|nul|(com|lpt)[0-9]");

  /** A page at the top of the folder, such as {@code checks}. */
  public static Route top(String name) {
    return new Route(name + ".html");
  }

  /** Cycles go by number, since their ids are any text. */
  public static Route cycle(int number) {
    return new Route("cycles/" + number + ".html");
  }

  public static Route draw(int cycle) {
    return new Route("draws/" + cycle + ".html");
  }

  public static Route department(String id) {
    return in("departments", id);
  }

  /** A Markdown page: a built-in one, or the institution's own. */
  public static Route written(String slug) {
    return WRITTEN.contains(slug) ? top(slug) : in("pages", slug);
  }

  /** A reserved name gains an underscore, which no department id or slug has. */
  static Route in(String folder, String name) {
    boolean reserved = name.length() <= 5 && RESERVED.matcher(name).matches();
    return new Route(folder + "/" + name + (reserved ? "_" : "") + ".html");
  }

  /** The path of the page's table as a file for a spreadsheet, where the page has one. */
  public String spreadsheet() {
    return path.replaceFirst("html$", "csv");
  }

  /** The name of a page at the top, or else of the page's folder. */
  public String section() {
    return path.substring(0, path.indexOf(isTop() ? '.' : '/'));
  }

  public boolean isTop() {
    return path.indexOf('/') < 0;
  }
}
