/** The contents of standard codes: check digits, GS1 element strings and MIL-STD-130 identifiers. */
@NullMarked
package org.cellwright.jobs.internal.codes;

import org.jspecify.annotations.NullMarked;
