package org.asn.internal.feature;

import java.util.List;
import java.util.Set;
import org.asn.model.Feature;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;

/** Compares the features that a network uses with those that a plugin or a policy declares. */
public final class Support {
  /** What one route can use without misleading anything that only reads its levels' durations. */
  private static final Set<Feature> HARMLESS =
      Set.of(Feature.TASK_LIST, Feature.CALENDAR, Feature.RISKS);

  private Support() {}

  /**
   * Returns the features that would mislead what judges a given plan, and that it does not declare.
   */
  public static List<Feature> lackedToJudge(Network network, Set<Feature> declared) {
    return lackedToChoose(network, declared).stream()
        .filter(feature -> feature != Feature.CONTINUOUS)
        .toList();
  }

  /** As {@link #lackedToJudge}, for what looks for the best levels. */
  public static List<Feature> lackedToChoose(Network network, Set<Feature> declared) {
    return network.features().stream()
        .filter(feature -> !HARMLESS.contains(feature) && !declared.contains(feature))
        .toList();
  }

  /**
   * Checks that nothing is lacking.
   *
   * @param who such as {@code method 'maximin'}
   * @throws InvalidInputException naming the features
   */
  public static void require(String who, List<Feature> lacked, String fix) {
    if (!lacked.isEmpty()) {
      List<String> names = lacked.stream().map(Feature::description).toList();
      throw new InvalidInputException(
          who, "it cannot take a project with " + String.join(" or ", names), fix);
    }
  }
}
