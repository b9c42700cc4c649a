/** The order of a task list in a table: its rows, predecessors and outline. */
@org.jspecify.annotations.NullMarked
package org.asn.io.internal.tasks;
