package org.cellwright.mqtt.internal;

/** One message, sent at QoS 1. A retained one with no payload clears its topic. */
record Message(String topic, String payload, boolean retained) {}
