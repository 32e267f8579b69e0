/** The nodes of devices, cells and jobs: each translates to the platform's services. */
@NullMarked
package org.cellwright.opcua.internal.nodes;

import org.jspecify.annotations.NullMarked;
