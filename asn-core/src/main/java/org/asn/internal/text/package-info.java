/** Words and numbers for messages. */
@org.jspecify.annotations.NullMarked
package org.asn.internal.text;
