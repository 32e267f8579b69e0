package org.cellwright.distribution;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A licence as its owner names it, with an empty URL if none is given. */
record Licence(String name, String url) {
    private static final Map<String, String> SPDX = Map.of(
            "Apache-2.0",
                    "(the )?apache[ -](software )?(license,? )?(version )?2(\\.0)?|alv2|.*apache.org/licenses/license-2.0.*",
            "MIT", "(the )?mit( license)?",
            "EPL-1.0", "(epl|eclipse public license)[ ,v.-]*(version )?1\\.0",
            "EPL-2.0", "(epl|eclipse public license)[ ,v.-]*(version )?2\\.0",
            "BSD-2-Clause", "bsd[ -]2[ -]clause( license)?",
            "BSD-3-Clause", "bsd[ -]3[ -]clause( license)?");

    /** The SPDX identifier, where the name leaves no doubt. */
    Optional<String> spdx() {
        return SPDX.entrySet().stream()
                .filter(known -> name.toLowerCase(Locale.ROOT).matches(known.getValue()))
                .map(Map.Entry::getKey)
                .findAny();
    }
}
