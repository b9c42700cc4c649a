/** Plans and progress as tables. */
@org.jspecify.annotations.NullMarked
package org.asn.io.internal.records;
