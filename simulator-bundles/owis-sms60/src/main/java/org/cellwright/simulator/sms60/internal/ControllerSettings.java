package org.cellwright.simulator.sms60.internal;

/** What the battery-backed memory holds besides the axes' settings, named as its commands are. */
final class ControllerSettings {
    int axis = 1;
    int jpla = 10;
    int jdir;
    int jvx = 237;
    int jvy = 237;
    boolean keyboardLocked;
}
