package org.asn.report.internal.text;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.asn.internal.wording.Wording;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Level;
import org.asn.model.Network;

/** Writes the parts of a network with the names and units of its file. */
public final class Words {
  private Words() {}

  /** Sets words that are shared with the terminal in print's own signs. */
  public static String typeset(String words) {
    return words.replace(" +/- ", "\u00a0±\u00a0");
  }

  /** Writes {@code £1,900}, or with named resources {@code money 620, nights 12}. */
  public static String amount(Amount amount, Network network) {
    Wording wording = new Wording(network);
    if (!amount.isBare()) {
      // A line may break between resources, but not before a figure.
      return wording.inProse(amount).replaceAll(" (?=\\d)", "\u00a0");
    }
    // An imported cost can hold fractions of a cent, which a large sum does not need.
    boolean cents = network.currency().isPresent() && amount.value().abs().doubleValue() >= 1000;
    Amount shown = cents ? Amount.of(amount.value().setScale(2, RoundingMode.HALF_UP)) : amount;
    return wording.inProse(shown).replace(' ', '\u00a0');
  }

  /** Writes a quantity of one resource, whose name stands elsewhere. */
  public static String quantity(BigDecimal value, Network network) {
    return network.budget().isBare() ? amount(Amount.of(value), network) : Figures.exact(value);
  }

  /** As {@link #amount}, for a mean, which has more digits than anyone needs. */
  public static String roughly(Amount amount, Network network) {
    return amount(Wording.rounded(amount), network);
  }

  /** Writes {@code two teams (£550)}, or for a level without a name {@code spend £550}. */
  public static String level(Level level, Network network) {
    String amount = amount(level.amount(), network);
    boolean bare = level.amount().isBare() || amount.equals("0");
    return level
        .name()
        .map(name -> name + " (" + amount + ")")
        .orElse(bare ? "spend\u00a0" + amount : amount);
  }

  /** Returns whether no level costs anything, as in a schedule without costs. */
  public static boolean isFree(Network network) {
    return network.activities().stream()
        .flatMap(activity -> activity.levels().stream())
        .flatMap(level -> level.amount().values().values().stream())
        .allMatch(value -> value.signum() == 0);
  }

  /** Writes what a level costs beyond another, such as {@code +£300}. */
  public static String extra(Amount amount, Network network) {
    if (amount.isBare()) {
      return "+" + amount(amount, network);
    }
    return amount.values().entrySet().stream()
        .filter(part -> part.getValue().signum() != 0)
        .map(
            part ->
                part.getKey()
                    + (part.getValue().signum() > 0 ? "\u00a0+" : "\u00a0")
                    + Figures.exact(part.getValue()))
        .collect(joining(", "));
  }

  /** Writes a number of tasks or activities. */
  public static String activities(long count, Network network) {
    Wording wording = new Wording(network);
    return Figures.count(count, wording.noun(true), wording.noun(false));
  }

  /** Returns the activities that only their ids tell apart. */
  public static Set<Activity> namesakes(Network network) {
    return network.activities().stream()
        .collect(Collectors.groupingBy(Activity::name))
        .values()
        .stream()
        .filter(same -> same.size() > 1)
        .flatMap(List::stream)
        .collect(Collectors.toSet());
  }

  /** Returns {@code task} or {@code activity}. */
  public static String noun(Network network) {
    return new Wording(network).noun(true);
  }

  /** Returns {@code tasks} or {@code activities}. */
  public static String nouns(Network network) {
    return new Wording(network).noun(false);
  }

  /** Writes a date as {@code 1 Mar 2027}. */
  public static String date(LocalDate date) {
    return date.getDayOfMonth() + " " + Wording.shortMonth(date) + " " + date.getYear();
  }

  /** Writes when something ends: as a short date if the project has a calendar. */
  public static String finish(double time, Network network) {
    return network
        .calendar()
        .map(calendar -> date(calendar.finishDate(time)))
        .orElseGet(() -> time(Wording.figure(time), network));
  }

  /** Puts the network's unit, if it has one, after a time. */
  public static String time(String number, Network network) {
    return number + new Wording(network).unit().replaceFirst(" ", "\u00a0");
  }

  /** Puts the network's unit, if it has one, after the title of an axis or a column. */
  public static String timeTitle(String title, Network network) {
    return resourceTitle(title, new Wording(network).unit().strip());
  }

  /** Puts a resource's name, if it has one, after the title of an axis or a column. */
  public static String resourceTitle(String title, String resource) {
    return resource.isEmpty() ? title : title + " (" + resource + ")";
  }

  /** Returns the title for a resource's quantities: {@code Cost (£)}, or {@code Spend (nights)}. */
  public static String costTitle(String resource, Network network) {
    return resource.isEmpty()
        ? resourceTitle("Cost", network.currency().orElse(""))
        : resourceTitle("Spend", resource);
  }

  /** Writes {@code a, b or c}, giving only the number of those beyond the first few. */
  public static String list(List<String> items, String conjunction) {
    int most = 4;
    boolean cut = items.size() > most;
    int before = cut ? most - 1 : items.size() - 1;
    if (before <= 0) {
      return String.join("", items);
    }
    String last = cut ? Figures.count(items.size() - before, "other", "others") : items.get(before);
    return String.join(", ", items.subList(0, before)) + " " + conjunction + " " + last;
  }

  /** Starts our own words with a capital. */
  public static String capital(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /** Puts our own words, such as a label, in the middle of a sentence. */
  public static String lower(String words) {
    return words.toLowerCase(Locale.ROOT);
  }
}
