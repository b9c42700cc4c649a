package org.asn.report.internal.text;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.asn.model.Amount;
import org.asn.model.Level;
import org.asn.model.Network;

/** Writes the parts of a network with the names and units of its file. */
public final class Words {
  private Words() {}

  /** Writes {@code 1,900}, or with named resources {@code money 620, nights 12}. */
  public static String amount(Amount amount) {
    boolean free = amount.values().values().stream().allMatch(value -> value.signum() == 0);
    return free
        ? "0"
        : amount.values().entrySet().stream()
            .filter(entry -> entry.getValue().signum() != 0)
            .map(
                entry ->
                    entry.getKey()
                        + (amount.isBare() ? "" : "\u00a0")
                        + Figures.exact(entry.getValue()))
            .collect(joining(", "));
  }

  /** Writes {@code two teams (550)}, or for a level without a name {@code spend 550}. */
  public static String level(Level level) {
    String amount = amount(level.amount());
    boolean bare = level.amount().isBare() || amount.equals("0");
    return level
        .name()
        .map(name -> name + " (" + amount + ")")
        .orElse(bare ? "spend\u00a0" + amount : amount);
  }

  /** Puts the network's unit, if it has one, after a time. */
  public static String time(String number, Network network) {
    return number + network.timeUnit().map(unit -> "\u00a0" + unit).orElse("");
  }

  /** Puts the network's unit, if it has one, after the title of an axis or a column. */
  public static String timeTitle(String title, Network network) {
    return title + network.timeUnit().map(unit -> " (" + unit + ")").orElse("");
  }

  /** Puts a resource's name, if it has one, after the title of an axis or a column. */
  public static String resourceTitle(String title, String resource) {
    return resource.isEmpty() ? title : title + " (" + resource + ")";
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
