/** Says figures and decisions in a planner's words, for the terminal and the report alike. */
@org.jspecify.annotations.NullMarked
package org.asn.internal.wording;
