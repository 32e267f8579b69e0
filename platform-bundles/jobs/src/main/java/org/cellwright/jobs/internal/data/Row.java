package org.cellwright.jobs.internal.data;

import java.util.Map;

/**
 * What is given for one part.
 *
 * @param place its file and line, or its number in a job without data
 * @param values by the variables' declared names
 */
public record Row(String place, Map<String, String> values) {}
