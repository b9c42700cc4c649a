/** Networks as tables, read and written. */
@org.jspecify.annotations.NullMarked
package org.asn.io.internal.project;
