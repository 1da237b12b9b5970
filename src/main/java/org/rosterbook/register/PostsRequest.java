package org.rosterbook.register;

import java.util.function.Function;
import org.rosterbook.history.Entry;
import org.rosterbook.history.Entry.OpeningBalance;
import org.rosterbook.history.Entry.Withdrawal;
import org.rosterbook.io.Input;

/** A request for an entry that holds a table's posts by category. It gives the table as read. */
public record PostsRequest(TableSource table, Function<MatchedTable, Entry> entry)
    implements TableRequest<MatchedTable> {
  /** The table is all that is printed for the cadres that it names. */
  public static Request<MatchedTable> advertisement(
      TableSource table, String cycle, String date, String reference) {
    return new AdvertisementRequest(table, cycle, date, reference, /* changesOnly= */ false);
  }

  /** The table has only the departments whose posts change. */
  public static Request<MatchedTable> corrigendum(
      TableSource table, String cycle, String date, String reference) {
    return new AdvertisementRequest(table, cycle, date, reference, /* changesOnly= */ true);
  }

  public static PostsRequest withdrawal(
      TableSource table, String cycle, String date, String reason) {
    return new PostsRequest(
        table,
        read ->
            new Withdrawal(
                Answers.name(cycle, Input.CYCLE),
                Answers.date(date),
                Answers.text(reason, Input.REASON),
                read.onlyNewPosts()));
  }

  public static PostsRequest openingBalance(TableSource table, String date, String reason) {
    return new PostsRequest(
        table,
        read ->
            new OpeningBalance(
                Answers.date(date),
                Answers.text(reason, Input.REASON),
                read.names().newcomers(),
                read.allPosts()));
  }

  @Override
  public MatchedTable applyTo(Draft draft) {
    MatchedTable read = draft.read(table);
    draft.ledger().append(entry.apply(read));
    return read;
  }
}
