package org.rosterbook.audit;

import java.util.List;
import org.rosterbook.method.Outcome;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Table;

/**
 * One cadre in one completed cycle. A cadre has one in every cycle from its first vacancy on.
 *
 * @param cycle the cycle's number, from 1
 * @param period the period's number in this cadre, from 1
 * @param vacancies in the institution's order of departments; perhaps none
 * @param drawn whether this cadre used the cycle's seed
 * @param posts this cycle's new posts: a row for each department with a vacancy in it
 * @param cumulative the period's posts so far: a row for each department that has ever had a
 *     vacancy in the cadre, all zeros where it has had none in this period
 */
public record Allocation(
    int cycle,
    String cadre,
    int period,
    Rules rules,
    List<Vacancy> vacancies,
    boolean drawn,
    Table posts,
    Table cumulative,
    Outcome outcome,
    List<Check> checks) {}
