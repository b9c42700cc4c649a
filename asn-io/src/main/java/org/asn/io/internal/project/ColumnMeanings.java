package org.asn.io.internal.project;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.asn.distribution.DistributionType;
import org.asn.io.internal.common.Durations;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.Heading;
import org.asn.io.internal.table.SettingRows;
import org.asn.io.internal.table.Vocabulary;
import org.asn.io.internal.table.Vocabulary.Meaning;
import org.asn.io.internal.table.Wordings;
import org.asn.io.internal.tasks.LinkText;
import org.asn.plugin.Plugins;
import org.jspecify.annotations.Nullable;

/**
 * Decides what each column of a project's table means. A heading only proposes a meaning: the cells
 * under it and the columns beside it must bear it out. "Best" over names is no estimate, and
 * "Start" over dates no node. A column that is left without a meaning gets a warning, unless it is
 * harmless.
 */
final class ColumnMeanings {
  private static final String VALUE = Vocabulary.PARAMETER + "value";
  private static final Pattern ONLY_FOR_TASKS =
      Pattern.compile(
          "after.*|successors|link|lag|not before|constraint.*|(start|finish) date|outline|wbs|parent|summary|milestone|choice|weight|rework|back to");

  /** The parameters that mean something without a column that names the distribution. */
  private static final Pattern ESTIMATE =
      Pattern.compile("parameter:(min|mode|max|mean|sd|value|variance|spread|lambda|p\\d+)");

  /** The rank of a meaning that any other column with it should win over. */
  private static final int LAST_RESORT = 20;

  private final List<Value> labels;
  private final Sample sample;
  private final Plugins plugins;
  private final SettingRows settings;
  private final Proposals columns;
  private final CellEvidence evidence;
  private final boolean letters;
  private final boolean tasks;
  private @Nullable Value guessedLinks;

  ColumnMeanings(
      Row header, Sample sample, Vocabulary names, Plugins plugins, SettingRows settings) {
    this.labels = header.cells();
    this.sample = sample;
    this.plugins = plugins;
    this.settings = settings;
    this.columns = new Proposals(labels);
    this.evidence = new CellEvidence(columns, sample, settings);
    this.letters =
        labels.stream().anyMatch(label -> isLetter(label, "m|ml|tm"))
            && labels.stream().anyMatch(label -> isLetter(label, "b|p|tp"));
    labels.forEach(label -> columns.set(label, propose(label, names)));
    columns.revise(this::asDistribution);
    columns.revise(this::asEstimate);
    tasks = isTaskList();
    columns.revise(
        tasks
            ? this::inTaskList
            : (label, meaning) ->
                ONLY_FOR_TASKS.matcher(meaning.role()).matches() ? null : meaning);
    columns.revise(
        (label, meaning) ->
            meaning.rank() < Wordings.RANK || evidence.isBorneOut(label, meaning.role())
                ? meaning
                : null);
    columns.revise(this::inCompany);
    KeyColumns.settle(columns, sample, tasks);
    if (tasks && !columns.has("after.*|successors")) {
      guessedLinks =
          labels.stream()
              .filter(label -> of(label) == null && evidence.listsEarlierTasks(label))
              .findFirst()
              .orElse(null);
      Optional.ofNullable(guessedLinks)
          .ifPresent(label -> columns.set(label, Proposals.likely("after")));
    }
  }

  /** Returns whether the table is a task list, and not a list of arrows. */
  boolean isOfTasks() {
    return tasks;
  }

  /** Returns the column that is taken for predecessors by its cells alone, or null. */
  @Nullable Value guessedLinks() {
    return guessedLinks;
  }

  @Nullable Meaning of(Value label) {
    return columns.of(label);
  }

  private static boolean isLetter(Value label, String pattern) {
    Heading heading = Heading.of(label.text());
    return heading.core().matches(pattern)
        || (heading.words().isEmpty()
            && heading.asides().stream().anyMatch(aside -> aside.matches(pattern)));
  }

  private @Nullable Meaning propose(Value label, Vocabulary names) {
    if (label.text().startsWith("#") && label.text().length() > 1) {
      return null;
    }
    Meaning sure = names.meaning(label.text());
    Meaning likely = Wordings.meaning(label.text(), letters);
    if (sure == null || likely == null || label.text().contains(":")) {
      return sure != null ? sure : likely;
    }
    // "Time (pessimistic)" and "Cost (crash)" say more than their first word; "to" can be a time.
    boolean refined =
        (sure.role().equals(VALUE) || sure.role().equals("resource"))
            && !likely.role().equals(sure.role());
    boolean optimistic =
        sure.role().equals("to")
            && letters
            && labels.stream()
                .anyMatch(next -> next.column() == label.column() + 1 && isLetter(next, "tm|tp"));
    return refined || optimistic ? likely : sure;
  }

  /** "Type" may as well hold "Task" and "Milestone", or the kinds of link. */
  private @Nullable Meaning asDistribution(Value label, Meaning meaning) {
    if (!meaning.role().equals("distribution")
        || meaning.rank() == 0
        || sample.under(label).isEmpty()) {
      return meaning;
    }
    if (sample.any(
        label,
        cell ->
            plugins
                .find(DistributionType.class, cell.text())
                .or(() -> plugins.find(DistributionType.class, Durations.usualType(cell.text())))
                .isPresent())) {
      return meaning;
    }
    return sample.all(label, cell -> LinkText.link(cell.text()) != null)
        ? Proposals.likely("link")
        : null;
  }

  private @Nullable Meaning asEstimate(Value label, Meaning meaning) {
    Heading heading = Heading.of(label.text());
    if (meaning.role().equals("resource")) {
      boolean people =
          !sample.under(label).isEmpty()
              && !sample.any(label, cell -> Columns.hasDigits(cell) || cell.text().contains("="))
              && heading.core().startsWith("resource");
      return people
          ? null
          : Wordings.rate(label.text()).isEmpty() ? meaning : new Meaning("resource", LAST_RESORT);
    }
    if (!meaning.role().startsWith(Vocabulary.PARAMETER)
        || label.text().startsWith(Vocabulary.PARAMETER)) {
      return meaning;
    }
    if (!heading.money().currency().isEmpty()
        || heading.whole().matches("(day|hour|week|month)rate")) {
      return null;
    }
    if (meaning.role().equals(VALUE)
        && heading.asides().contains("min")
        && labels.stream().anyMatch(other -> Heading.of(other.text()).asides().contains("max"))) {
      return Proposals.likely(Vocabulary.PARAMETER + "min");
    }
    return columns.has("distribution") || ESTIMATE.matcher(meaning.role()).matches()
        ? meaning
        : Wordings.meaning(label.text(), letters);
  }

  private boolean isTaskList() {
    Value from = columns.best("from");
    Value to = columns.best("to");
    boolean linked = columns.has("after.*|successors");
    if (from == null || to == null) {
      Value one = from == null ? to : from;
      return linked || one == null || columns.rank(one) > 0 || sample.holdsDates(one);
    }
    boolean route =
        columns.has("resource.*") && sample.formsRoute(from, to, columns.has("probability"));
    if (sample.holdsDates(from) && sample.holdsDates(to)) {
      // Text that looks like dates has always been able to name the nodes of a route.
      return linked
          || !route
          || !columns.has("parameter:.*")
          || sample.any(from, cell -> cell.kind() == Kind.DATE);
    }
    return linked && (sample.under(from).isEmpty() || (columns.rank(from) > 0 && !route));
  }

  private @Nullable Meaning inTaskList(Value label, Meaning meaning) {
    String role = meaning.role();
    String word = Heading.of(label.text()).core();
    if (role.equals("from") || role.equals("to")) {
      return Proposals.likely(role.equals("from") ? "start date" : "finish date");
    }
    if (role.equals("level name") && word.equals("level") && evidence.isOutline(label)) {
      return Proposals.likely("outline");
    }
    if (role.equals("probability") && word.equals("chance") && columns.anyLabel("probability")) {
      return Proposals.likely("risk");
    }
    if (role.equals("start date")
        && word.startsWith("earliest")
        && !columns.has("finish date")
        && !columns.anyLabel("lat(e|est)(start|finish)")) {
      return new Meaning("not before", Wordings.RANK + 1);
    }
    if (word.equals("summary")
        && sample.all(label, cell -> cell.text().matches("(?i)yes|no|true|false"))) {
      return Proposals.likely("summary");
    }
    // In a task list, "Resources" is often a head count, and "Value" is money.
    boolean vague =
        word.matches("resources?|value|actualcost|spent") && !role.startsWith(Vocabulary.RESOURCE);
    return vague
        ? new Meaning(
            role,
            word.startsWith("resource") || word.equals("value") ? Wordings.RANK + 2 : LAST_RESORT)
        : meaning;
  }

  /** Some columns mean something only beside certain others. */
  private @Nullable Meaning inCompany(Value label, Meaning meaning) {
    boolean crashes =
        columns.has("crash:.*|crash limit") && columns.has("crash (cost|extra|slope)");
    boolean sure = meaning.rank() < Wordings.RANK;
    boolean fits =
        switch (meaning.role()) {
          case "crash cost" -> crashes;
          case "crash extra" -> crashes && !columns.has("crash cost");
          case "crash slope" -> crashes && !columns.has("crash (cost|extra)");
          case "crash limit" -> crashes && !columns.has("crash:.*");
          case "parameter:min" -> sure || columns.has("parameter:(max|p\\d+)");
          case "parameter:max" -> sure || columns.has("parameter:(min|p\\d+)");
          case "parameter:mode" ->
              sure
                  || columns.has("parameter:(min|max|p\\d+)")
                  || !columns.has("parameter:(value|mean)");
          case "choice" -> columns.has("probability");
          // A weight for every task is its share of the progress.
          case "weight" ->
              settings.get("format") != null
                  || Words.fold(label.text()).equals("worth")
                  || (columns.has("probability")
                      && (sample.under(label).size() < sample.rows().size()
                          || sample.any(label, cell -> cell.text().matches("[01]"))));
          case "step" ->
              columns.has("continuous") || (crashes && label.column() > labels.get(0).column());
          case "back to" -> columns.has("rework");
          case "impact" -> columns.has("risk") || (tasks && columns.has("probability"));
          case "at most" -> !tasks || columns.has("rework");
          case "link", "lag" -> columns.has("after.*");
          case "constraint date" -> columns.has("constraint");
          case "row" -> tasks || !columns.has("activity|id|name");
          case "resource" -> meaning.rank() < LAST_RESORT || !Wordings.rate(label.text()).isEmpty();
          case "level name" -> meaning.rank() < Wordings.RANK || columns.has("resource.*");
          default -> !meaning.role().startsWith("crash:") || crashes;
        };
    if (!fits && meaning.role().equals("step") && tasks) {
      return Proposals.likely(sample.holdsFigures(label) ? "row" : "name");
    }
    return fits ? meaning : null;
  }
}
