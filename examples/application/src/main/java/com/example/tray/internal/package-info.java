/** A tray that carries parts under a marking head. The bundle names no driver, and exports nothing. */
@NullMarked
package com.example.tray.internal;

import org.jspecify.annotations.NullMarked;
