package org.rosterbook.audit;

import java.util.List;

/**
 * What a cadre lacked at a cycle's notice, under any method (specification, section 11).
 *
 * @param needs one for each reserved category whose holders the statement gives
 */
public record CycleNeeds(String cycle, String cadre, List<Worksheet.Need> needs) {}
