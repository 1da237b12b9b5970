package org.rosterbook.site.data;

import java.util.List;
import java.util.Locale;

/** The CSV files. Each column's type and meaning are in {@code site/columns.properties}. */
public enum Dataset {
  ALLOCATIONS("cycle,cadre,department,category,posts,cumulative,entitlement"),
  OFFERS("cycle,cadre,department,category,count"),
  VACANCIES("cycle,cadre,department,vacancies,start"),
  OTHER_POSTS("entry,kind,cycle,cadre,department,category,count"),
  POINTS("cycle,cadre,department,roster,first_point,categories"),
  TOTALS("cycle,cadre,period,category,posts,cumulative,entitlement,deviation"),
  STANDINGS("cadre,counted,department,category,count,entitlement,deviation"),
  FINDINGS("kind,entry,cycle,cadre,department,category,found,expected,message"),
  CHECKS("cycle,cadre,check,promised,breaches"),
  TICKETS("cycle,cadre,ticket,category,cumulative"),
  TICKET_OUTCOMES("cycle,cadre,ticket,winner,within_quota"),
  DRIFT("cycle,cadre,category,departments,cumulative,entitlement,tail,bound"),
  ODDS("cycle,cadre,category,cumulative,chance"),
  COMPARISON(
      "cadre,period,method,basis,department_worst,department_rms,university_worst,university_rms,left_out,department_promised,department_held,university_promised,university_held"),
  COMPARISON_POSTS(
      "cadre,period,method,basis,category,entitlement,least,likely_least,likely_most,most"),
  LEFT_OUT("cadre,period,method,basis,department,category,entitlement,chance"),
  ADVERSARY("game,method,move,department,category,cumulative,entitlement"),
  RULES("entry,cadre,method,category,share"),
  BOOK_COLUMNS("book,point,category,rosters"),
  FIXED_ROSTERS("entry,model,point,category"),
  ORDER("cycle,place,department"),
  ENTRIES("entry,kind,date,cycle,reason,digest");

  private final String header;

  Dataset(String header) {
    this.header = header;
  }

  public String id() {
    return idOf(this);
  }

  static String idOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String path() {
    return "data/" + id() + ".csv";
  }

  public List<String> columns() {
    return List.of(header.split(",", -1));
  }
}
