package org.cellwright.opcua.internal.model;

import org.cellwright.api.device.DeviceState;

/** How far a value can be believed. Only the first two come with a value. */
public enum Quality {
    GOOD,
    /** The controller has been too busy to be asked for some time. */
    OLD,
    /** The controller has not been asked yet. */
    AWAITED,
    UNKNOWN,
    OFFLINE,
    FAULT,
    MISCONFIGURED;

    public static Quality of(DeviceState state) {
        return switch (state) {
            case ONLINE -> GOOD;
            case CONNECTING, OFFLINE -> OFFLINE;
            case FAULT -> FAULT;
            case MISCONFIGURED -> MISCONFIGURED;
        };
    }
}
