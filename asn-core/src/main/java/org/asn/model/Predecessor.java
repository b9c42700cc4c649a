package org.asn.model;

import java.util.Objects;
import org.asn.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** A task that another waits for, and how. */
public final class Predecessor {
  private final Activity activity;
  private final Link link;
  private final double lag;

  Predecessor(Activity activity, Link link, double lag) {
    this.activity = activity;
    this.link = link;
    this.lag = lag;
  }

  /** Returns the task that is waited for. */
  public Activity activity() {
    return activity;
  }

  /** Returns which ends of the two tasks are tied. */
  public Link link() {
    return link;
  }

  /** Returns the time between those ends. It is negative for a lead. */
  public double lag() {
    return lag;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Predecessor that
        && activity.equals(that.activity)
        && link == that.link
        && Double.compare(lag, that.lag) == 0;
  }

  @Override
  public int hashCode() {
    return Objects.hash(activity, link, lag);
  }

  /** Returns a form such as {@code walls} or {@code walls SS+5}. */
  @Override
  public String toString() {
    String offset = lag == 0 ? "" : (lag > 0 ? "+" : "") + Text.number(lag);
    return activity + (link == Link.FS && lag == 0 ? "" : " " + link + offset);
  }
}
