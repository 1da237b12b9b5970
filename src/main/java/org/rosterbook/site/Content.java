package org.rosterbook.site;

/**
 * What a page puts into the layout.
 *
 * @param template the name of its file in {@code templates/}
 * @param description a sentence for search engines and link previews
 * @param model what the template sees as {@code page}
 */
record Content(String template, String title, String description, Object model) {}
