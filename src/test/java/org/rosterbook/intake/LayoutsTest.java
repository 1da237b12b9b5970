package org.rosterbook.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.intake.TableReader.Options;
import org.rosterbook.intake.layout.Corrections;

/** In the tables of these tests, a ¶ ends a line. */
class LayoutsTest extends TableFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "department,cadre,vacancies¶Law,Professor,1¶Law,Asst. Prof.,2¶Art,ASSISTANT PROFESSOR,3",
        "No. of Posts,Designation,Name of Subject¶1,Prof.,Law¶2,सहायक प्राध्यापक,LAW¶3,Asstt"
            + " Professor,Art",
        "Department,Professor,Assistant Professor,Total¶,Pay Level 14,Pay Level"
            + " 10,¶Law,1,2,3¶Art,N/A,3,3",
        "Department,Professor,Assistant Professor,Total¶Law,1,2,3¶Art,Nil,3,3¶Total,1,5,6",
        "Department,Professor (Level 14),Assistant Professor (Level 10)¶Law,1,2¶Art,,3¶,1,5",
        "Department,No. of posts,¶,Professor,Assistant Professor¶Law,1,2¶Art,—,3",
        "Professor¶Department,Posts¶Law,1¶B. Assistant Professors¶Law,2¶Art,3¶Total,5¶Grand"
            + " Total,6",
        "S.No,Department,Posts¶A,Professor,¶1,Law,1¶,Sub-total,1¶B,Assistant"
            + " Professor,¶1,Law,2¶2,Art,3¶Total,,6",
        "S.No,Department,Post,Posts¶(1),(2),(3),(4)¶1,Law,Professor,1¶,,Assistant"
            + " Professor,2¶2,Art,-do-,3",
        "Department,Post,Posts¶Law,,¶,Professor,1¶,Assistant Professor,2¶Art,,¶,Assistant"
            + " Professor,3",
        "Department,Post,Posts¶Law,Professor,1¶Law,Assistant Professor,2¶Law,Total,3¶Art,Assistant"
            + " Professor,3¶Art Total,,3¶Total,Assistant Professor,5",
        "Department,Post,Posts¶Total,,6¶Law,Professor,1¶Law,Assistant Professor,2¶Art,Assistant"
            + " Professor,3",
        "Advt. 7 of 2019¶Department,Post,Posts¶Law,Professor,1¶Page 1 of 2¶Advt. 7 of"
            + " 2019¶Department,Post,Posts¶Law,Assistant Professor,2¶Art,Assistant"
            + " Professor,3¶Total posts: 6¶Note: posts may vary, as the University decides, at any"
            + " time¶Registrar",
        "School,Department,Post Code,Post,Pay"
            + " Level,Posts,Remarks,Campus¶Arts,Law,101,Professor,14,1,,North¶Arts,Law,102,Assistant"
            + " Professor,10,2,2 years,North¶Arts,Art,103,Assistant"
            + " Professor,10,3,,South¶Arts,Music,104,Professor,14,0,,",
        ",department,cadre,vacancies¶0,Law,Professor,1.0¶1,Law,Assistant"
            + " Professor,02¶2,Art,Assistant Professor,३"
      })
  void layoutsOfTotalsReadAlike(String table) {
    assertThat(read(table.split("¶", -1)))
        .containsExactly(
            "Law/Professor 1", "Law/Assistant Professor 2", "Art/Assistant Professor 3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Department,Cadre,Total,Gen.,0BC¶Law,Professor,3,2,1¶Art,Professor,1,-,1",
        "Department,Cadre,Unreserved,OBC- NCL (27%)¶Law,Professor,2,1¶Art,Professor,,1",
        "Department,Cadre,Category-wise"
            + " break-up,,Total¶,,UR,SEBC,¶Law,Professor,2,1,3¶Art,Professor,0,1,1",
        ",Professor,,Assistant"
            + " Professor,,Total,¶Department,UR,OBC,UR,OBC,UR,OBC¶Law,2,1,0,0,2,1¶Art,0,1,0,0,0,1",
        "Department,No. of posts,,,,¶,Professor,,Assistant Professor,,Grand"
            + " Total¶,UR,OBC,UR,OBC,¶Law,2,1,0,0,3¶Art,0,1,0,0,1",
        "Department,Cadre,Category,Posts¶Law,Professor,UR,2¶Law,Professor,OBC,1¶Art,Professor,OBC,1¶Total,,,4",
        "Department,Cadre,Category,Posts¶Law,Professor,UR,1¶Law,Professor,UR,1¶Law,Professor,OBC,1¶Art,Professor,OBC,1",
        "Department,Cadre,Posts,Reservation¶Law,Professor,3,\"UR-2, OBC-1\"¶Art,Professor,1,OBC",
        "Department,Cadre,Category¶Law,Professor,UR¶Art,Professor,OBC¶Law,Professor,OBC¶Law,Professor,Gen¶Total,,4",
        "Department,Professor¶Law,2 UR + 1 OBC¶Art,1 OBC¶Total,\"4 (UR-2, OBC-2)\""
      })
  void layoutsOfCategoriesReadAlike(String table) {
    assertThat(read(table.split("¶", -1)))
        .containsExactly("Law/Professor 3 {UR=2, OBC=1}", "Art/Professor 1 {OBC=1}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "department,cadre,kind,SC,total¶Law,Professor,new,2,2¶Law,Professor,Backlog,1,1",
        "department,cadre,SC,kind¶Law,Professor,2,¶Law,Professor,1,BL",
        "department,cadre,SC,SC (Backlog),total¶Law,Professor,2,1,3",
        "department,cadre,SC¶Law,Professor,2 + 1 BL",
        "department,cadre,SC¶Law,Professor,2¶Law,Professor (Backlog),1",
        "department,cadre,SC¶Law,Professor,2¶Backlog vacancies¶Law,Professor,1",
        "Department,Post,Current,,Backlog,,Total¶,,SC,Total,SC,Total,¶Law,Professor,2,2,1,1,3",
        "Department,Professor¶Law,\"3 (SC-2, SC-1 BL)\""
      })
  void backlogIsKeptApartFromNewPosts(String table) {
    assertThat(read(table.split("¶", -1)))
        .containsExactly("Law/Professor 2 {SC=2}", "Law/Professor BACKLOG 1 {SC=1}");
  }

  @Test
  void aNewRowMayLeaveBothItsKindAndItsCategoryBlank() {
    assertThat(
            read(
                "department,cadre,vacancies,kind,category,PwBD (inside)",
                "Law,Professor,3,,,1",
                "Law,Professor,1,backlog,SC,"))
        .containsExactly("Law/Professor 3 inside 1", "Law/Professor BACKLOG 1 {SC=1}");
  }

  @Test
  void replacementsAreAKindOfTheirOwn() {
    assertThat(read("department,cadre,vacancies,kind", "Law,Professor,2,replacement"))
        .containsExactly("Law/Professor REPLACEMENT 2");
  }

  @Test
  void theTotalTellsWhetherPwbdIsInsideOrExtra() {
    String header = "department,cadre,UR,PwD,total";
    assertThat(read(header, "Law,Professor,4,2 (1 OH & 1 VH),4"))
        .containsExactly("Law/Professor 4 {UR=4} inside 2");
    assertThat(read(header, "Law,Professor,2,01(OH),2"))
        .containsExactly("Law/Professor 2 {UR=2} inside 1");
    assertThat(read(header, "Law,Professor,2,1,3", "Art,Professor,0,1,1"))
        .containsExactly("Law/Professor 2 {UR=2} extra 1", "Art/Professor 0 extra 1");
    assertThat(read("department,cadre,vacancies,PH,total", "Law,Professor,2,1,3"))
        .containsExactly("Law/Professor 2 extra 1");
    assertThat(read("department,cadre,UR,OH,VH,total", "Law,Professor,2,1,1,4"))
        .containsExactly("Law/Professor 2 {UR=2} extra 2");
    assertThat(vacancies(file(header, "Law,Professor,2,1,3", "Art,Professor,2,1,2"), PLAIN).notes())
        .anyMatch(note -> note.contains("That is unusual"));
  }

  @Test
  void aHeadingOrARowPerPostSettlesPwbdWithoutATotal() {
    assertThat(read("department,cadre,vacancies,PwBD (inside),PwBD (extra)", "Law,Professor,4,1,2"))
        .containsExactly("Law/Professor 4 inside 1 extra 2");
    assertThat(
            read(
                "department,cadre,category,PwBD",
                "Law,Professor,UR,Yes",
                "Law,Professor,UR (OH),No",
                "Law,Professor,PwBD,"))
        .containsExactly("Law/Professor 2 {UR=2} inside 2 extra 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total Quality Management",
        "=SUM(A1)",
        "<b>$5 Studies",
        "The \"New\" Media, Film",
        "हिंदी विभाग",
        "Programming in C#",
        "General",
        "Education"
      })
  void aDepartmentsNameStaysText(String name) {
    String quoted = "\"" + name.replace("\"", "\"\"") + "\"";
    assertThat(
            read(
                "department,cadre,vacancies",
                "Law,Professor,1",
                "Art,Professor,1",
                quoted + ",Professor,2"))
        .endsWith(name + "/Professor 2");
    assertThat(read("Department,Professor", quoted + ",2")).containsExactly(name + "/Professor 2");
  }

  @Test
  void theCadreOptionServesATableThatNamesNone() {
    assertThat(read(file("Department,Posts", "Law,2"), cadre("asst. prof")))
        .containsExactly("Law/Assistant Professor 2");
    assertThat(refusal(file("Department,Cadre,Posts", "Law,Professor,2"), cadre("Reader")))
        .startsWith("t, row 2: [cadre] says \"Reader\", but the table says \"Professor\"");
  }

  @Test
  void otherPostsMayBeCadres() {
    assertThat(read("Department,Senior Resident,Tutor", "ENT,2,1"))
        .containsExactly("ENT/Senior Resident 2", "ENT/Tutor 1");
  }

  @Test
  void aSchemesOwnIdsBeatTheAliases() {
    Options maharashtra =
        new Options(
            List.of("Open", "SC", "OBC", "NT-B", "SEBC"), "Open", Corrections.NONE, null, null);
    assertThat(
            read(
                file("department,cadre,SEBC,nt b,OBC,General,EWS", "Law,Professor,1,2,3,4,5"),
                maharashtra))
        .containsExactly("Law/Professor 15 {Open=4, OBC=3, NT-B=2, SEBC=1, EWS=5}");
    Options karnataka =
        new Options(List.of("GM", "SC-A", "SC-B", "2A"), "GM", Corrections.NONE, null, null);
    assertThat(read(file("Department,Professor", "Law,\"3 (UR-1, SC-B-2)\""), karnataka))
        .containsExactly("Law/Professor 3 {GM=1, SC-B=2}");
    assertThat(read(file("Department,Cadre,Category", "Law,Professor,2A"), karnataka))
        .containsExactly("Law/Professor 1 {2A=1}");
  }
}
