package org.rosterbook.desk.view;

import java.util.List;
import java.util.stream.Stream;
import org.rosterbook.desk.task.Journey;
import org.rosterbook.desk.task.Task;

/** A task, and the address of its first page. */
record Offered(String id, String href) {
  /** The tasks of these groups that the history allows, apart from the journey's own. */
  static List<Offered> besides(Journey journey, Task.Group... groups) {
    return from(journey, groups).stream()
        .filter(each -> !each.id().equals(journey.task().id()))
        .toList();
  }

  static List<Offered> from(Journey journey, Task.Group... groups) {
    return Stream.of(Task.values())
        .filter(task -> List.of(groups).contains(task.group()))
        .map(journey::turnedTo)
        .filter(Journey::isPossible)
        .map(other -> new Offered(other.task().id(), other.start()))
        .toList();
  }
}
