package org.rosterbook.desk.http;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** A map for all threads that keeps only its newest values, so that memory stays bounded. */
public final class Recent<K, V> {
  private final Map<K, V> values = new LinkedHashMap<>();
  private final int most;

  public Recent(int most) {
    this.most = most;
  }

  public synchronized void put(K key, V value) {
    values.remove(key);
    values.put(key, value);
    if (values.size() > most) {
      values.remove(values.keySet().iterator().next());
    }
  }

  public synchronized Optional<V> find(K key) {
    return Optional.ofNullable(values.get(key));
  }

  public synchronized void forget(Predicate<K> unwanted) {
    values.keySet().removeIf(unwanted);
  }
}
