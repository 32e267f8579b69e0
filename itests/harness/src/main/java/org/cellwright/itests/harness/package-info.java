/** Runs a built distribution as a process, for the integration tests. */
@NullMarked
package org.cellwright.itests.harness;

import org.jspecify.annotations.NullMarked;
