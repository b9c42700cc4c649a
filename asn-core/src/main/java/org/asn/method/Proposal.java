package org.asn.method;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.asn.model.Plan;
import org.jspecify.annotations.Nullable;

/** The plan that a method chose, with what the method knows about it. Immutable. */
public final class Proposal {
  private final Plan plan;
  private final boolean proven;
  private final OptionalDouble objective;
  private final OptionalDouble upperBound;
  private final List<Stage> stages;
  private final List<String> notes;
  private final Map<String, Plan> alternatives;

  private Proposal(Builder builder) {
    plan = builder.plan;
    proven = builder.proven;
    objective = builder.objective;
    upperBound = builder.upperBound;
    stages = List.copyOf(builder.stages);
    notes = List.copyOf(builder.notes);
    alternatives = Collections.unmodifiableMap(new LinkedHashMap<>(builder.alternatives));
  }

  /** Proposes a plan and claims nothing about it. */
  public static Proposal of(Plan plan) {
    return builder(plan).build();
  }

  /** Starts a proposal that says more. */
  public static Builder builder(Plan plan) {
    return new Builder(plan);
  }

  /** Returns a builder that holds this proposal, to make a changed one from. */
  public Builder toBuilder() {
    Builder copy = new Builder(plan).proven(proven);
    copy.objective = objective;
    copy.upperBound = upperBound;
    copy.stages.addAll(stages);
    copy.notes.addAll(notes);
    copy.alternatives.putAll(alternatives);
    return copy;
  }

  /** Returns the plan. */
  public Plan plan() {
    return plan;
  }

  /** Returns whether the method's own problem is solved with proof, to 1e-6. */
  public boolean isProven() {
    return proven;
  }

  /** Returns the method's own objective, if it is not the weighted chance of being on time. */
  public OptionalDouble objective() {
    return objective;
  }

  /** Returns a value that no fixed plan's objective exceeds, if the method knows one. */
  public OptionalDouble upperBound() {
    return upperBound;
  }

  /** Returns the steps by which the plan was reached, if the method works path by path. */
  public List<Stage> stages() {
    return stages;
  }

  /** Returns sentences that the user should read, such as that ties were capped. */
  public List<String> notes() {
    return notes;
  }

  /** Returns other plans to show beside this one, by the name of their method. */
  public Map<String, Plan> alternatives() {
    return alternatives;
  }

  /** Collects the parts of a proposal; each is described on its getter. */
  public static final class Builder {
    private final Plan plan;
    private boolean proven;
    private OptionalDouble objective = OptionalDouble.empty();
    private OptionalDouble upperBound = OptionalDouble.empty();
    private final List<Stage> stages = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Map<String, Plan> alternatives = new LinkedHashMap<>();

    private Builder(Plan plan) {
      this.plan = requireNonNull(plan);
    }

    /** Sets {@link Proposal#isProven}. */
    public Builder proven(boolean proven) {
      this.proven = proven;
      return this;
    }

    /** Sets {@link Proposal#objective}. */
    public Builder objective(double objective) {
      this.objective = OptionalDouble.of(objective);
      return this;
    }

    /** Sets {@link Proposal#upperBound}. */
    public Builder upperBound(double upperBound) {
      this.upperBound = OptionalDouble.of(upperBound);
      return this;
    }

    /** Adds to {@link Proposal#stages}. */
    public Builder stage(Stage stage) {
      stages.add(stage);
      return this;
    }

    /** Adds to {@link Proposal#notes}. */
    public Builder note(String note) {
      notes.add(note);
      return this;
    }

    /** Adds to {@link Proposal#alternatives}. */
    public Builder alternative(String method, Plan plan) {
      alternatives.put(method, plan);
      return this;
    }

    /** Returns the proposal. */
    public Proposal build() {
      return new Proposal(this);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Proposal that && key().equals(that.key());
  }

  @Override
  public int hashCode() {
    return key().hashCode();
  }

  private List<Object> key() {
    return List.of(plan, proven, objective, upperBound, stages, notes, alternatives);
  }

  @Override
  public String toString() {
    return plan + (proven ? " (proven)" : " (not proven)");
  }
}
