/**
 * Microsoft Project and Primavera schedules as task lists. Not API. Start at {@link
 * org.asn.schedules.internal.ScheduleImport}.
 */
@org.jspecify.annotations.NullMarked
package org.asn.schedules.internal;
