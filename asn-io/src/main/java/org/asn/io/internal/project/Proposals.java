package org.asn.io.internal.project;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.table.Vocabulary.Meaning;
import org.asn.io.internal.table.Wordings;
import org.jspecify.annotations.Nullable;

/** The meaning that each column of a header has so far, while rules revise them. */
final class Proposals {
  private final List<Value> labels;
  private final Map<Integer, Meaning> meanings = new HashMap<>();

  Proposals(List<Value> labels) {
    this.labels = labels;
  }

  List<Value> labels() {
    return labels;
  }

  @Nullable Meaning of(Value label) {
    return meanings.get(label.column());
  }

  /** Returns the rank of a label that has a meaning. */
  int rank(Value label) {
    return requireNonNull(of(label)).rank();
  }

  /** Returns whether some label, folded, matches a pattern. */
  boolean anyLabel(String pattern) {
    return labels.stream().anyMatch(label -> Words.fold(label.text()).matches(pattern));
  }

  void set(Value label, @Nullable Meaning meaning) {
    if (meaning == null) {
      meanings.remove(label.column());
    } else {
      meanings.put(label.column(), meaning);
    }
  }

  void revise(BiFunction<Value, Meaning, @Nullable Meaning> rule) {
    for (Value label : labels) {
      Meaning meaning = of(label);
      if (meaning != null) {
        set(label, rule.apply(label, meaning));
      }
    }
  }

  @Nullable Value best(String role) {
    Value best = null;
    for (Value label : labels) {
      Meaning meaning = of(label);
      if (meaning != null
          && meaning.role().equals(role)
          && (best == null || meaning.rank() < requireNonNull(of(best)).rank())) {
        best = label;
      }
    }
    return best;
  }

  boolean has(String roles) {
    return meanings.values().stream().anyMatch(meaning -> meaning.role().matches(roles));
  }

  static Meaning likely(String role) {
    return new Meaning(role, Wordings.RANK);
  }
}
