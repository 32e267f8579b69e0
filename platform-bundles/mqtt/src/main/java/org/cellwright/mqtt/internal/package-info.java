/** Publishes to an MQTT broker, and subscribes to nothing. */
@NullMarked
package org.cellwright.mqtt.internal;

import org.jspecify.annotations.NullMarked;
