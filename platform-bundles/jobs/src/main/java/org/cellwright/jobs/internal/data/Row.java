package org.cellwright.jobs.internal.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What is given for one part.
 *
 * @param place its file and line, or its number in a job without data
 * @param names the variables as declared, shared by all rows
 */
public record Row(String place, List<String> names, List<String> texts) {
    public Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            values.put(names.get(i), texts.get(i));
        }
        return values;
    }
}
