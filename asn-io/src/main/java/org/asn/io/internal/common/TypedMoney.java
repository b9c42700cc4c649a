package org.asn.io.internal.common;

import java.math.BigDecimal;
import java.util.Objects;
import org.asn.model.InvalidInputException;
import org.asn.model.Problem;

/**
 * An amount as a person types it outside a file, such as {@code $45,000}, {@code 1.234,50 EUR} or
 * {@code 1.2M}.
 *
 * @param number the figure as typed, which {@code unit} may make a multiple
 */
public record TypedMoney(BigDecimal number, MoneyUnit unit) {
  /**
   * Reads an amount. Its decimal mark is the point unless it shows otherwise, and beside a currency
   * that is written both ways, such as the euro, {@code 45.000} is refused.
   *
   * @throws InvalidInputException with no place, if it is no amount or could be two
   */
  public static TypedMoney parse(String text) {
    try {
      TypedNumber typed = TypedNumber.splitMoney(text);
      MoneyUnit unit =
          typed == null
              ? null
              : typed.unit().isEmpty() ? MoneyUnit.NONE : MoneyUnit.of(typed.unit());
      if (typed == null || unit == null) {
        throw Numbers.invalid(
            "which is not an amount", "Write one such as 1400.50, $45,000 or 45k");
      }
      String currency = unit.currency().isEmpty() ? "$" : unit.currency();
      BigDecimal number = typed.withUnit(currency).value(Notation.standard());
      return new TypedMoney(Numbers.checkAmount(number), unit);
    } catch (InvalidInputException e) {
      Problem problem = e.problems().get(0);
      throw new InvalidInputException(
          "", "it is " + Words.quote(text) + ", " + problem.cause(), problem.fix());
    }
  }

  /**
   * Returns the amount in a network's own unit. A bare figure is in that unit as it stands, so
   * {@code 45}, {@code $45k} and {@code $45,000} are all 45 where the unit is {@code k$}.
   *
   * @param currency the network's label for its amounts, or empty
   * @throws InvalidInputException with no place, if the currencies differ
   */
  public BigDecimal in(String currency) {
    MoneyUnit own = Objects.requireNonNullElse(MoneyUnit.of(currency), MoneyUnit.NONE);
    if (!own.agreesWith(unit)) {
      throw new InvalidInputException(
          "",
          "it is in " + unit.currency() + ", but the project's amounts are in " + own.currency(),
          "Convert it to " + own.currency());
    }
    return unit.equals(MoneyUnit.NONE)
        ? number
        : number.scaleByPowerOfTen(unit.power() - own.power());
  }
}
