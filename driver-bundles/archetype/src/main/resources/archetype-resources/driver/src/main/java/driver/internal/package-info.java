/** The driver: its protocol, its controller and its component. It exports nothing. */
@NullMarked
package ${package}.driver.internal;

import org.jspecify.annotations.NullMarked;
