package org.asn.report.internal.page;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.empirical;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.asn.distribution.Distribution;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Node;
import org.asn.model.Run;
import org.asn.optimizer.Asn;
import org.asn.optimizer.BestPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Reads the picture as its caption says, in every state that can occur, and asks for advice too.
 */
class PolicyPictureTest {
  private static final Asn ASN = Asn.create();

  private int read;
  private int referred;

  /** Many ways to the last step, some very rare, each of which leaves another budget. */
  @ParameterizedTest
  @ValueSource(ints = {3, 6, 9, 30})
  void noRowGivesAnotherLevelThanAdvise(int ways) {
    Random random = new Random(ways);
    NetworkBuilder builder = Network.builder().dueDate(40.25).budget(ways + 1);
    for (int i = 0; i < ways; i++) {
      int cost = i;
      double chance = i == 1 ? 1e-3 : (1 - 1e-3) / (ways - 1);
      Distribution time = empirical(random.nextInt(10), 10 + random.nextInt(20) + 0.125);
      builder.activity("way" + i, "s", "m", a -> a.probability(chance).level(cost, time));
    }
    builder.activity(
        "last",
        "m",
        "t",
        a ->
            IntStream.rangeClosed(1, ways + 1)
                .forEach(k -> a.level(k, empirical(45.0 - k, 9 + 24.0 / k + 0.125, 2))));
    check(builder.build());
    assertThat(read).isGreaterThanOrEqualTo(Math.min(2 * ways, 20));
    assertThat(referred > 0).isEqualTo(ways == 30);
  }

  @Test
  void eachRoundOfALoopHasItsOwnPanel() {
    check(
        Network.builder()
            .dueDate(9)
            .budget(12)
            .activity("last", "a", "b", a -> a.level(1, empirical(2, 5)).level(4, empirical(1, 2)))
            .activity("redo", "b", "a", a -> a.probability(0.5).atMost(2).level(1, constant(1)))
            .activity("pass", "b", "c", a -> a.probability(0.5).level(0, constant(0)))
            .build());
    assertThat(read).isGreaterThan(3);
  }

  private void check(Network network) {
    BestPolicy policy = ASN.bestPolicy(network);
    PolicyPicture picture = PolicyPicture.of(policy.rules(), network);
    SplittableRandom random = new SplittableRandom(1);
    Set<String> seen = new HashSet<>();
    for (int trial = 0; trial < 3000; trial++) {
      Run run = Run.start(network);
      Node node = network.source();
      while (!node.isSink()) {
        Run now = run;
        List<Activity> open =
            node.leaving().stream().filter(a -> now.timesDone(a) < a.atMost().orElse(99)).toList();
        Activity next = open.get(random.nextInt(open.size()));
        if (next.id().equals("last")
            && run.timeLeft() > 0
            && seen.add(run.budgetLeft() + " " + run.timeLeft())) {
          compare(picture, run, next);
        }
        Level level = policy.choose(run, next);
        run = run.after(next.id(), level.amount(), level.duration().sample(random));
        node = next.to();
      }
    }
  }

  private void compare(PolicyPicture picture, Run run, Activity next) {
    int round = run.timesDone(next);
    PolicyPanel panel = picture.panels().get(picture.panels().size() == 1 ? 0 : round);
    if (picture.panels().size() > 1) {
      assertThat(panel.round()).contains(List.of("before any", "once", "2 times").get(round));
    }
    PolicyPanel.Row row =
        panel.rows().stream()
            .filter(
                r ->
                    !r.budget().startsWith("≥")
                        || Amount.parse(r.budget().substring(2)).fitsIn(run.budgetLeft()))
            .findFirst()
            .orElseThrow();
    if (!row.isDrawn()) {
      referred++;
      return;
    }
    String label = "";
    for (PolicyPanel.Band band : row.bands()) {
      if (band.from().isEmpty() || Double.parseDouble(band.from()) <= run.timeLeft()) {
        label = band.label();
      }
    }
    read++;
    assertThat(label)
        .as("with %s and %s left", run.budgetLeft(), run.timeLeft())
        .isEqualTo(ASN.adaptivePolicy().choose(run, next).amount().toString());
  }
}
