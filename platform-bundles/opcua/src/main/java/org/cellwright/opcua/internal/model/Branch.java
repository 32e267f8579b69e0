package org.cellwright.opcua.internal.model;

import java.util.function.Supplier;

/**
 * An object that comes and goes.
 *
 * @param shape all that its nodes are made from; when that differs, they are made anew
 */
public record Branch(String folder, String name, Object shape, Supplier<Group> nodes) {
    public String path() {
        return folder + "/" + name;
    }
}
