package org.rosterbook.desk.view;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rosterbook.desk.task.Invocation;
import org.rosterbook.desk.task.Workplace;

/**
 * Offers to make a party's secret for a draw, and then to download it. It never shows the secret.
 *
 * @param commitment null until the secret is made
 */
public record SecretPage(@Nullable String commitment, String command) {
  public static Screen of(FormWords words, Workplace place, @Nullable String commitment) {
    Invocation secret = new Invocation("secret", List.of("draw.secret"), List.of(), Map.of());
    return Screen.alone(
        "secret",
        words.say("desk.secret"),
        new SecretPage(commitment, place.wording().apply(secret)));
  }
}
