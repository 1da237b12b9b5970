package org.rosterbook.site;

/** A link's text and address. */
record Link(String text, String href) {}
