package org.rosterbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.cli.Cli.fails;
import static org.rosterbook.cli.Cli.fine;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rosterbook.seed.Quicknet;
import org.rosterbook.testing.Beacon;
import org.rosterbook.testing.Trees;
import org.rosterbook.witness.Checkpoint;
import org.rosterbook.witness.Cosignature;
import org.rosterbook.witness.SigningKey;

/** What {@code verify --witness} passes, and each way of steering a draw that it fails. */
class WitnessedDrawTest extends WitnessScene {
  /** With the round already public, tries wordings of the notice until the first post is open. */
  private Cli backdated() {
    for (int wording = 1; wording <= 50; wording++) {
      Cli forged = fork("wording-" + wording);
      announce(forged, "Wording " + wording);
      draw(forged);
      if (forged.posts(1, "law").startsWith("UR")) {
        return forged;
      }
    }
    throw new AssertionError("no wording suited");
  }

  @Test
  void aNoticeSeenBeforeItsRoundPassesWhilePendingAndOnceDrawn() {
    announce(cli, "Honest");
    assertThat(cosignAndKeep(EARLY, cli)).contains("3 days before the round");
    assertThat(fine(verify(cli.record))).contains("witnessed 1 draw in time");
    draw(cli);
    cosignAndKeep(ROUND_TIME.plusSeconds(60), cli);
    assertThat(fine(verify(cli.record)))
        .contains(
            "Cycle 1: teachers.example saw the notice at university.example/roster on"
                + " 2023-09-12T11:00:03Z, 3 days before the round.",
            "up to entry 3",
            "That each notice reached the public, and was the only one.",
            "That the record hides no later cosignature")
        .doesNotContain("NOBODY", "DID NOT SEE", "That each notice was public");
    JsonNode json = Cli.json(fine(verify(cli.record), "--json"));
    assertThat(json.get("entriesVouchedFor").asInt()).isEqualTo(3);
    assertThat(json.at("/witnesses/draws/0/status").asText()).isEqualTo("in-time");
    assertThat(json.at("/witnesses/draws/0/seenBy/0/secondsBeforeRound").asLong())
        .isEqualTo(3 * 86_400);
    assertThat(json.at("/witnesses/draws/0/seenBy/0/keyGiven").asBoolean()).isTrue();
  }

  @Test
  void aKeyThatOnlyTheRecordListsProvesNothing() {
    announce(cli, "Honest");
    cosignAndKeep(EARLY, cli);
    draw(cli);
    assertThat(fine("verify", cli.record))
        .contains(
            "teachers.example (a key that the record lists) saw",
            "proves nothing by itself",
            "That each notice was public");
    assertThat(Cli.json(fine("verify", cli.record, "--json")).get("entriesVouchedFor").asInt())
        .isZero();
    key = fine("witness-key", cli.scratch.resolve("real"), "--name", "teachers.example").strip();
    assertThat(fails(verify(cli.record))).contains("this key has no cosignature on this history");
  }

  @Test
  void aBackdatedNoticeVerifiesButIsNeverWitnessedInTime() {
    cosignAndKeep(EARLY, cli);
    Cli forged = backdated();
    assertThat(fine("verify", forged.record)).contains("NOBODY WITNESSED THIS DRAW IN TIME");
    assertThat(fails(verify(forged.record))).contains("no cosignature on this history");

    fine("witnessed", forged.record, kept.resolve("cosignatures.txt"), "--witness", key);
    assertThat(fails(verify(forged.record)))
        .contains("entry 2, field sources", "no cosignature for this site covers the notice");

    cosignAndKeep(ROUND_TIME.plus(Duration.ofHours(2)), forged);
    assertThat(fails(verify(forged.record))).contains("the first is 2 hours after the round");
  }

  @Test
  void aNoticeSwappedAfterItWasSeenContradictsTheWitness() throws IOException {
    announce(cli, "Honest");
    cosignAndKeep(EARLY, cli);
    Cli forged = backdated();
    Path signed = kept.resolve("cosignatures.txt");
    String contradiction = "a history that differs from this one by entry 2";
    assertThat(witness(ROUND_TIME, forged.record, ORIGIN).exit()).isEqualTo(1);
    assertThat(fails("witnessed", forged.record, signed, "--witness", key)).contains(contradiction);
    assertThat(fails(verify(forged.record), "--cosignatures", signed)).contains(contradiction);

    Files.writeString(cli.record.resolve("history.json"), forged.text());
    assertThat(fails(verify(cli.record))).contains(contradiction);
    assertThat(fails("verify", cli.record)).contains(contradiction);
    assertThat(fails("build", cli.record, "--out", cli.scratch.resolve("public")))
        .contains(contradiction);
  }

  @Test
  void aListedWitnessThatWasShownAnotherNoticeIsNamedAndCanExposeIt() {
    String otherKey = showAnotherWitnessAnotherNotice();
    announce(cli, "The wording that suited");
    cosignAndKeep(EARLY, cli);
    draw(cli);
    assertThat(fine(verify(cli.record)))
        .contains(
            "and was the only one",
            "Ask every witness",
            "That paper.example was shown no other notice for cycle 1.",
            "Cycle 1: paper.example (a key that the record lists) DID NOT SEE THIS NOTICE");
    assertThat(Cli.json(fine(verify(cli.record), "--json")).at("/witnesses/draws/0/notSeenBy"))
        .extracting(JsonNode::asText)
        .containsExactly(otherKey);
    Path otherFile = cli.scratch.resolve("other-kept/cosignatures.txt");
    assertThat(fails(verify(cli.record), "--witness", otherKey, "--cosignatures", otherFile))
        .contains("a history that differs from this one by entry 2");
  }

  @Test
  void theSecondBeforeTheRoundIsInTime() {
    announce(cli, "Honest");
    cosignAndKeep(ROUND_TIME.minusSeconds(1), cli);
    assertThat(fine(verify(cli.record))).contains("1 second before the round");
  }

  @Test
  void theSecondOfTheRoundIsLate() {
    announce(cli, "Honest");
    cosignAndKeep(ROUND_TIME, cli);
    draw(cli);
    assertThat(fails(verify(cli.record))).contains("is from before its round");
  }

  @Test
  void aCosignatureForAnotherOriginDoesNotCount() {
    announce(cli, "Honest");
    fine("witnessed", cli.record, cosign(EARLY, cli, ORIGIN + "-2"), "--witness", key);
    draw(cli);
    assertThat(fails(verify(cli.record))).contains("another origin, \"" + ORIGIN + "-2\"");
    cosignAndKeep(ROUND_TIME, cli);
    assertThat(fails(verify(cli.record))).contains("did not witness the draw of cycle \"1\"");
    assertThat(fine("verify", cli.record, "--origin", "https://" + ORIGIN + "/"))
        .contains("NOBODY", "ANOTHER ADDRESS");
  }

  @Test
  void aChangeToAnyByteOfAKeptCosignatureIsAFailure() throws IOException {
    announce(cli, "Honest");
    cosignAndKeep(EARLY, cli);
    Path folder = cli.record.resolve("witnesses");
    Path file = folder.resolve(Trees.read(folder).firstKey());
    byte[] genuine = Files.readAllBytes(file);
    for (int at = 0; at < genuine.length; at++) {
      byte[] changed = genuine.clone();
      changed[at] ^= 1;
      Files.write(file, changed);
      assertThat(fails(verify(cli.record))).contains(file.getFileName().toString());
    }
    Files.delete(file);
    assertThat(fails(verify(cli.record))).contains("the file is missing");
  }

  @Test
  void aDrawFromTheRegistrarsOwnSecretIsNeverWitnessedInTime() {
    Path secret = cli.scratch.resolve("secret");
    announce(cli, "1", "Law", "--commit", "Registrar=" + fine("secret", secret).strip());
    cosignAndKeep(EARLY, cli);
    fine("draw", cli.record, "--reveal", "Registrar=" + secret);
    assertThat(fails(verify(cli.record))).contains("it has no drand round");
  }

  @Test
  void norIsOneWithAPublicEvent() {
    announce(cli, "1", "Law", "--drand-round", ROUND, "--public-source", "Dice", "--digits", 12);
    cosignAndKeep(EARLY, cli);
    draw(cli, "--public-value", "123456789012");
    assertThat(fails(verify(cli.record))).contains("whoever reports the digits has the last move");
  }

  @Test
  void replacedSourcesMustThemselvesBeSeen() {
    announce(cli, "1", "Law", "--drand-round", ROUND - 1);
    cosignAndKeep(EARLY, cli);
    Object[] replace = {"replace-sources", cli.record, "--date", "2023-09-12", "--reason", "Slip"};
    assertThat(Cli.at(EARLY, replace, "--drand-round", ROUND).exit()).isZero();
    draw(cli);
    assertThat(fails(verify(cli.record))).contains("entry 3, field sources");
  }

  @Test
  void aSecondRoundThatWasSeenInTimeDoesNotProveThatTheFirstWasUnknown() {
    announce(cli, "1", "Law", "--drand-round", ROUND - 100);
    cosignAndKeep(EARLY, cli);
    Instant between = ROUND_TIME.minusSeconds(60);
    Object[] replace = {"replace-sources", cli.record, "--date", "2023-09-15", "--reason", "Slip"};
    assertThat(Cli.at(between, replace, "--drand-round", ROUND).exit()).isZero();
    cosignAndKeep(between, cli);
    draw(cli);
    assertThat(Cli.json(fine(verify(cli.record), "--json")).get("notProved").toString())
        .contains("THAT CYCLE 1 HAD ONLY ONE DRAW", "was the only one");
    assertThat(fine("verify", cli.record)).contains("THAT CYCLE 1 HAD ONLY ONE DRAW");
  }

  @Test
  void norDoesANoticeThatFollowsOneCancelledAfterItsRound() {
    announce(cli, "1", "Law", "--drand-round", ROUND - 100);
    cosignAndKeep(EARLY, cli);
    fine("cancel", cli.record, "--cycle", "1", "--date", "2023-09-12", "--reason", "Slip");
    announce(cli, "2", "Physics", "--drand-round", ROUND);
    cosignAndKeep(ROUND_TIME.minusSeconds(60), cli);
    draw(cli);
    assertThat(fine(verify(cli.record)))
        .contains("witnessed 1 draw in time", "THAT THE DRAW OF CYCLE 1 WAS UNKNOWN")
        .contains("That each notice was public before its values were known, and was the only one");
    assertThat(Cli.at(ROUND_TIME, verify(cli.record), "--strict").exit()).isEqualTo(1);
  }

  @Test
  void itNeverPassesForWantOfAnythingToCheck() throws IOException {
    assertThat(fails(verify(cli.record))).contains("no cosignature on this history");
    Checkpoint ofNothing =
        new Checkpoint(ORIGIN, 0, "47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=", List.of());
    SigningKey signer = SigningKey.parse(Files.readString(keyFile), "key");
    Path empty = cli.file(Cosignature.sign(signer, ofNothing, EARLY).note());
    assertThat(fails(verify(cli.record), "--cosignatures", empty)).contains("no cosignature");
    assertThat(fails("witnessed", cli.record, empty, "--witness", key)).contains("no cosignature");
    cosignAndKeep(EARLY, cli);
    assertThat(fine(verify(cli.record))).contains("There was no draw to check");
  }

  @Test
  void sinceLeavesOutEarlierDrawsAndNamesThem() {
    long later = 9_683_710;
    announce(cli, "Before there was a witness");
    draw(cli);
    announce(cli, "2", "Physics", "--drand-round", later);
    cosignAndKeep(Quicknet.timeOf(later).minusSeconds(600), cli);
    fine("draw", cli.record, "--drand-signature", Beacon.signature(later));
    assertThat(fails(verify(cli.record))).contains("cycle \"1\"").doesNotContain("cycle \"2\"");
    assertThat(fine(verify(cli.record), "--since", "2"))
        .contains("--since left them out: 1.", "10 minutes before", "That each notice was public");
    assertThat(cli.refused(verify(cli.record), "--since", "3"))
        .contains("--since: expected a cycle");
  }

  @Test
  void theWitnesssOwnFileShowsANoticeThatWasDropped() {
    Cli cut = fork("cut");
    cosignAndKeep(EARLY, cut);
    announce(cli, "Its result did not suit");
    cosign(EARLY.plusSeconds(1), cli, ORIGIN);
    Path signed = kept.resolve("cosignatures.txt");
    fine(verify(cut.record));
    assertThat(fails(verify(cut.record), "--cosignatures", signed))
        .contains("a history that reaches entry 2, and this one ends at entry 1");
    assertThat(fine(verify(cli.record), "--cosignatures", signed))
        .contains("witnessed 1 draw in time")
        .doesNotContain("hides no later cosignature");
  }

  @Test
  void anOptionThatCouldCheckNothingIsRefused() {
    assertThat(cli.refused("verify", cli.record, "--witness", key))
        .startsWith("--origin: expected");
    assertThat(cli.refused("verify", cli.record, "--since", "1")).contains("--witness KEY too");
    assertThat(cli.refused("verify", cli.record, "--cosignatures", "x")).contains("--witness KEY");
    assertThat(cli.refused("verify", cli.record, "--witness", "", "--origin", ORIGIN))
        .contains("--witness: expected a witness's key");
  }

  @Test
  void announceWarnsOfARoundThatIsTooNearForAWitness() {
    String caution = "A witness may not see the notice in time";
    Object[] notice = cli.announce("1", "Law,Professor,1\n", "--dry-run", "--drand-time");
    assertThat(fine(notice, "2030-01-02T11:59Z")).contains(caution);
    assertThat(fine(notice, "2030-01-02T12:01Z")).doesNotContain(caution);
  }
}
