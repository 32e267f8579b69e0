/** Recipes, and how they are read. Nothing here knows a device. */
@NullMarked
package org.cellwright.jobs.internal.recipe;

import org.jspecify.annotations.NullMarked;
