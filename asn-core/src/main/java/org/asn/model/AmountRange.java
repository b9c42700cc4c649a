package org.asn.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.asn.distribution.Distribution;
import org.jspecify.annotations.Nullable;

/** The amounts that a continuous activity can take: straight lines between its listed levels. */
final class AmountRange {
  /** Amounts that ASN chooses keep this many digits of the range between two levels. */
  private static final int DIGITS = 7;

  /** With several resources, a given amount may be off the line by this share of the range. */
  private static final double OFF_LINE = 1e-5;

  private final List<Level> levels;
  final @Nullable BigDecimal step;

  /** Takes the levels from the cheapest to the dearest. */
  AmountRange(List<Level> levels, @Nullable BigDecimal step) {
    this.levels = levels;
    this.step = step;
  }

  Optional<Level> at(Amount amount) {
    for (int i = 0; i + 1 < levels.size(); i++) {
      String lead = lead(i);
      double share = share(i, lead, amount.get(lead));
      if (share > 0
          && share < 1
          && isOnStep(lead, amount.get(lead))
          && isOnLine(i, share, amount)) {
        return Optional.of(between(i, share, amount));
      }
    }
    return Optional.empty();
  }

  Level near(double position) {
    int i = (int) Math.max(0, Math.min(levels.size() - 1, position));
    if (i + 1 == levels.size() || position <= i) {
      return levels.get(i);
    }
    String lead = lead(i);
    BigDecimal value = along(i, lead, position - i);
    if (step != null) {
      BigDecimal base = levels.get(0).amount().get(lead);
      value = base.add(step.multiply(value.subtract(base).divide(step, 0, RoundingMode.FLOOR)));
    }
    double share = share(i, lead, value);
    if (!(share > 0 && share < 1)) {
      return levels.get(share >= 1 ? i + 1 : i);
    }
    Map<String, BigDecimal> values = new LinkedHashMap<>(levels.get(i).amount().values());
    values.replaceAll((resource, unused) -> along(i, resource, share));
    values.put(lead, value);
    return between(i, share, Amount.of(values));
  }

  /** Returns the first resource in which a level and the next differ. */
  private String lead(int i) {
    List<String> resources = List.copyOf(levels.get(i).amount().values().keySet());
    return resources.stream()
        .filter(r -> range(i, r).signum() != 0)
        .findFirst()
        .orElse(resources.get(0));
  }

  private BigDecimal range(int i, String resource) {
    return levels.get(i + 1).amount().get(resource).subtract(levels.get(i).amount().get(resource));
  }

  private double share(int i, String resource, BigDecimal value) {
    return value.subtract(levels.get(i).amount().get(resource)).doubleValue()
        / range(i, resource).doubleValue();
  }

  private BigDecimal along(int i, String resource, double share) {
    BigDecimal range = range(i, resource);
    int decimals = Math.max(0, DIGITS - (range.precision() - range.scale()));
    BigDecimal part = range.multiply(BigDecimal.valueOf(share));
    return levels.get(i).amount().get(resource).add(part.setScale(decimals, RoundingMode.HALF_UP));
  }

  private boolean isOnStep(String resource, BigDecimal value) {
    return step == null
        || value.subtract(levels.get(0).amount().get(resource)).remainder(step).signum() == 0;
  }

  private boolean isOnLine(int i, double share, Amount amount) {
    return amount.values().keySet().stream()
        .allMatch(
            r ->
                Math.abs(amount.get(r).subtract(along(i, r, share)).doubleValue())
                    <= OFF_LINE * Math.abs(range(i, r).doubleValue()));
  }

  private Level between(int i, double share, Amount amount) {
    Level low = levels.get(i);
    Level high = levels.get(i + 1);
    Distribution impact =
        low.impact()
            .definition()
            .orElseThrow()
            .toward(high.impact().definition().orElseThrow(), share);
    double chance = low.chance() + share * (high.chance() - low.chance());
    return new Level(amount, impact, chance, "", low.index(), low);
  }
}
