package org.cellwright.opcua.internal.model;

/** A node. Its id is the names on the way to it, joined by slashes. */
public sealed interface Member permits Group, Variable, Method {
    String name();
}
