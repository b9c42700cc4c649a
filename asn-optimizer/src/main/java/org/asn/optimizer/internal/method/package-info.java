/** The built-in allocation methods. */
@org.jspecify.annotations.NullMarked
package org.asn.optimizer.internal.method;
