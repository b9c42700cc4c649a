package org.asn.io.internal.project;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.asn.distribution.DistributionType;
import org.asn.io.internal.common.Durations;
import org.asn.io.internal.common.MoneyUnit;
import org.asn.io.internal.common.Numbers;
import org.asn.io.internal.common.SpanUnit;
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
import org.asn.io.internal.tasks.TaskList;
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
          "after.*|successors|link|lag|not before|constraint.*|(start|finish) date|outline|wbs|parent|milestone|choice|weight|rework|back to");

  /** The parameters that mean something without a column that names the distribution. */
  private static final Pattern ESTIMATE =
      Pattern.compile("parameter:(min|mode|max|mean|sd|value|variance|spread|lambda|p\\d+)");

  /** The rank of a meaning that any other column with it should win over. */
  private static final int LAST_RESORT = 20;

  private final List<Value> labels;
  private final Sample sample;
  private final Plugins plugins;
  private final SettingRows settings;
  private final Map<Integer, Meaning> meanings = new HashMap<>();
  private final boolean letters;
  private final boolean tasks;

  ColumnMeanings(
      Row header, Sample sample, Vocabulary names, Plugins plugins, SettingRows settings) {
    this.labels = header.cells();
    this.sample = sample;
    this.plugins = plugins;
    this.settings = settings;
    this.letters =
        labels.stream().anyMatch(label -> isLetter(label, "m|ml|tm"))
            && labels.stream().anyMatch(label -> isLetter(label, "b|p|tp"));
    labels.forEach(label -> set(label, propose(label, names)));
    revise(this::asDistribution);
    revise(this::asEstimate);
    tasks = isTaskList();
    revise(
        tasks
            ? this::inTaskList
            : (label, meaning) ->
                ONLY_FOR_TASKS.matcher(meaning.role()).matches() ? null : meaning);
    revise(
        (label, meaning) ->
            meaning.rank() < Wordings.RANK || isBorneOut(label, meaning.role()) ? meaning : null);
    revise(this::inCompany);
    settleKeys();
  }

  /** Returns whether the table is a task list, and not a list of arrows. */
  boolean isOfTasks() {
    return tasks;
  }

  @Nullable Meaning of(Value label) {
    return meanings.get(label.column());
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

  private void set(Value label, @Nullable Meaning meaning) {
    if (meaning == null) {
      meanings.remove(label.column());
    } else {
      meanings.put(label.column(), meaning);
    }
  }

  private void revise(BiFunction<Value, Meaning, @Nullable Meaning> rule) {
    for (Value label : labels) {
      Meaning meaning = of(label);
      if (meaning != null) {
        set(label, rule.apply(label, meaning));
      }
    }
  }

  private @Nullable Value best(String role) {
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

  private boolean has(String roles) {
    return meanings.values().stream().anyMatch(meaning -> meaning.role().matches(roles));
  }

  private static Meaning likely(String role) {
    return new Meaning(role, Wordings.RANK);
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
    return sample.all(label, cell -> LinkText.link(cell.text()) != null) ? likely("link") : null;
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
        || (meaning.role().endsWith(":rate")
            && heading.core().equals("rate")
            && heading.words().size() == 1
            && label.text().matches("(?i)(day|hour|week|month)\\W*rate.*"))) {
      return null;
    }
    if (meaning.role().equals(VALUE)
        && heading.asides().contains("min")
        && labels.stream().anyMatch(other -> Heading.of(other.text()).asides().contains("max"))) {
      return likely(Vocabulary.PARAMETER + "min");
    }
    return has("distribution") || ESTIMATE.matcher(meaning.role()).matches()
        ? meaning
        : Wordings.meaning(label.text(), letters);
  }

  private boolean isTaskList() {
    Value from = best("from");
    Value to = best("to");
    boolean linked = has("after.*|successors");
    if (from == null || to == null) {
      Value one = from == null ? to : from;
      return linked || one == null || requireNonNull(of(one)).rank() > 0 || sample.holdsDates(one);
    }
    boolean route = has("resource.*") && sample.formsRoute(from, to, has("probability"));
    if (sample.holdsDates(from) && sample.holdsDates(to)) {
      // Text that looks like dates has always been able to name the nodes of a route.
      return linked
          || !route
          || !has("parameter:.*")
          || sample.any(from, cell -> cell.kind() == Kind.DATE);
    }
    return linked
        && (sample.under(from).isEmpty() || (requireNonNull(of(from)).rank() > 0 && !route));
  }

  private @Nullable Meaning inTaskList(Value label, Meaning meaning) {
    String role = meaning.role();
    String word = Heading.of(label.text()).core();
    if (role.equals("from") || role.equals("to")) {
      return likely(role.equals("from") ? "start date" : "finish date");
    }
    if (role.equals("level name") && word.equals("level") && isOutline(label)) {
      return likely("outline");
    }
    if (role.equals("probability")
        && word.equals("chance")
        && labels.stream().anyMatch(other -> Words.fold(other.text()).equals("probability"))) {
      return likely("risk");
    }
    if (role.equals("start date")
        && word.startsWith("earliest")
        && !has("finish date")
        && labels.stream()
            .noneMatch(other -> Words.fold(other.text()).matches("lat(e|est)(start|finish)"))) {
      return new Meaning("not before", Wordings.RANK + 1);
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

  /** Levels of an outline are small numbers, beside ids that never repeat from row to row. */
  private boolean isOutline(Value label) {
    Value key =
        Stream.of("id", "activity", "name")
            .map(this::best)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    if (key == null
        || sample.under(label).isEmpty()
        || !sample.all(label, cell -> cell.text().matches("\\d"))) {
      return false;
    }
    List<Value> keys = sample.under(key);
    return keys.size() >= sample.under(label).size()
        && IntStream.range(1, keys.size())
            .noneMatch(i -> keys.get(i).text().equals(keys.get(i - 1).text()));
  }

  private boolean isBorneOut(Value label, String role) {
    return switch (role) {
      case "start date", "finish date", "constraint date" -> sample.holdsDates(label);
      case "not before" ->
          sample.holdsDates(label)
              || (sample.holdsFigures(label) && !Words.fold(label.text()).startsWith("earliest"));
      case "unit" -> sample.mostly(label, cell -> SpanUnit.of(cell.text()) != null);
      case "link" ->
          sample.mostly(label, cell -> LinkText.link(cell.text().split("[,;]", -1)[0]) != null);
      case "outline" -> sample.mostly(label, Columns::isNumber);
      case "name" ->
          !sample.all(label, cell -> Columns.hasDigits(cell) || cell.text().matches("(?i)yes|no"));
      case "parameter:variance" ->
          // Against a baseline, a variance is how late a task is.
          sample.all(
                  label,
                  cell ->
                      Columns.isNumber(cell) && !isPercent(cell) && !cell.text().startsWith("-"))
              && labels.stream()
                  .noneMatch(other -> Words.fold(other.text()).matches(".*(baseline|actual).*"));
      case "step" -> true;
      case "group" ->
          settings.rows("correlation").stream()
                  .anyMatch(row -> row.stream().anyMatch(Columns::hasDigits))
              || Words.fold(label.text()).endsWith("group");
      case "continuous" ->
          sample.mostly(
              label, cell -> TaskList.isYes(cell) || cell.text().matches("(?i)n|no|false|0"));
      case "risk" ->
          sample.holdsFigures(label)
              && !sample.holdsDates(label)
              && (Heading.of(label.text()).isPercent()
                  || !sample.any(label, cell -> cell.text().matches("[2-9]")));
      case VALUE, "parameter:mode", "parameter:lambda", "at most" ->
          sample.holdsFigures(label)
              && !sample.holdsDates(label)
              && !sample.any(label, ColumnMeanings::isPercent);
      // "Uncertainty" may be a score, unless its figures have a unit.
      case "parameter:spread" ->
          sample.holdsFigures(label)
              && !sample.holdsDates(label)
              && (!label.text().matches("\\p{L}+")
                  || !sample.any(
                      label,
                      cell -> cell.kind() != Kind.PERCENTAGE && Numbers.isPlain(cell.text())));
      // A loose wording, such as "Waiting for", may as well be answered in prose.
      case "after" ->
          requireNonNull(of(label)).rank() < Wordings.RANK + 2
              || sample.mostly(label, this::namesARow);
      case "impact" ->
          sample.holdsFigures(label)
              && Heading.of(label.text()).money().equals(MoneyUnit.NONE)
              && !sample.any(label, cell -> cell.text().matches(".*\\p{Sc}.*"));
      default ->
          !Columns.holdsNumbers(role) || (sample.holdsFigures(label) && !sample.holdsDates(label));
    };
  }

  private static boolean isPercent(Value cell) {
    return cell.kind() == Kind.PERCENTAGE || cell.text().endsWith("%");
  }

  private boolean namesARow(Value cell) {
    String first = cell.text().split("[,;]", -1)[0].strip();
    return Columns.hasDigits(cell)
        || sample.rows().stream()
            .flatMap(row -> row.cells().stream())
            .anyMatch(
                other -> other.column() != cell.column() && other.text().equalsIgnoreCase(first));
  }

  /** Some columns mean something only beside certain others. */
  private @Nullable Meaning inCompany(Value label, Meaning meaning) {
    boolean crashes = has("crash:.*|crash limit") && has("crash (cost|extra|slope)");
    boolean sure = meaning.rank() < Wordings.RANK;
    boolean fits =
        switch (meaning.role()) {
          case "crash cost" -> crashes;
          case "crash extra" -> crashes && !has("crash cost");
          case "crash slope" -> crashes && !has("crash (cost|extra)");
          case "crash limit" -> crashes && !has("crash:.*");
          case "parameter:min" -> sure || has("parameter:(max|p\\d+)");
          case "parameter:max" -> sure || has("parameter:(min|p\\d+)");
          case "parameter:mode" ->
              sure || has("parameter:(min|max|p\\d+)") || !has("parameter:(value|mean)");
          case "choice" -> has("probability");
          // A weight for every task is its share of the progress.
          case "weight" ->
              settings.get("format") != null
                  || Words.fold(label.text()).equals("worth")
                  || (has("probability")
                      && (sample.under(label).size() < sample.rows().size()
                          || sample.any(label, cell -> cell.text().matches("[01]"))));
          case "step" -> has("continuous") || (crashes && label.column() > labels.get(0).column());
          case "back to" -> has("rework");
          case "impact" -> has("risk") || (tasks && has("probability"));
          case "at most" -> !tasks || has("rework");
          case "link", "lag" -> has("after.*");
          case "constraint date" -> has("constraint");
          case "row" -> tasks || !has("activity|id|name");
          case "resource" -> meaning.rank() < LAST_RESORT || !Wordings.rate(label.text()).isEmpty();
          case "level name" -> meaning.rank() < Wordings.RANK || has("resource.*");
          default -> !meaning.role().startsWith("crash:") || crashes;
        };
    if (!fits && meaning.role().equals("step") && tasks) {
      return likely(sample.holdsFigures(label) ? "row" : "name");
    }
    return fits ? meaning : null;
  }

  /** Chooses the columns of ids, names and numbers, among all that could be those. */
  private void settleKeys() {
    // A likely id or name must not displace what the plainer headings have always meant.
    boolean keyed =
        meanings.values().stream()
            .anyMatch(
                meaning -> meaning.role().matches("activity|id") && meaning.rank() < Wordings.RANK);
    if (!tasks
        && (keyed
            || (best("name") != null
                && requireNonNull(of(requireNonNull(best("name")))).rank() < Wordings.RANK))) {
      revise(
          (label, meaning) ->
              meaning.role().matches("activity|id|name") && meaning.rank() >= Wordings.RANK
                  ? null
                  : meaning);
    }
    revise(
        (label, meaning) ->
            meaning.rank() >= Wordings.RANK
                    && meaning.role().matches("id|name|row")
                    && !label.equals(best(meaning.role()))
                ? null
                : meaning);
    Value id = best("id");
    Value activity = best("activity");
    Value name = best("name");
    if (tasks && activity != null) {
      boolean isId = Words.fold(activity.text()).endsWith("id");
      boolean described = name == null || requireNonNull(of(name)).rank() > 0;
      if (id != null && (isId || !described)) {
        set(id, likely("row"));
      } else if (id != null && name != null) {
        set(name, null);
      }
      // Beside "Activity ID", "Task" holds the names.
      revise(
          (label, meaning) ->
              meaning.role().equals("activity")
                      && described
                      && meaning.rank() > requireNonNull(of(activity)).rank()
                  ? new Meaning("name", 0)
                  : meaning);
    }
    if (!has("activity|id|name")) {
      Value number = has("row") ? best("row") : best("wbs");
      Value first =
          labels.stream()
              .filter(
                  label ->
                      of(label) == null
                          && !sample.under(label).isEmpty()
                          && !sample.any(label, Columns::isNumber))
              .findFirst()
              .orElse(null);
      if (first != null && tasks && labels.indexOf(first) < 2) {
        set(first, likely("activity"));
      } else if (number != null) {
        set(number, likely("id"));
      }
    }
  }
}
