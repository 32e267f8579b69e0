package org.cellwright.driver;

import java.util.Map;
import java.util.function.Function;
import org.cellwright.api.device.Action;
import org.osgi.annotation.versioning.ProviderType;

/**
 * An action and the code behind it, which runs on the line's thread.
 *
 * @param code gets the arguments that were given, each checked against its type, and returns a text for the user
 */
@ProviderType
public record DeviceAction(Action description, Function<Map<String, Object>, String> code) {}
