package org.cellwright.opcua.internal.model;

import java.util.List;
import java.util.stream.Stream;

/** An object. */
public record Group(String name, List<Member> members) implements Member {
    public static Group of(String name, Member... members) {
        return new Group(name, List.of(members));
    }

    public Group and(List<? extends Member> more) {
        return new Group(
                name, Stream.<Member>concat(members.stream(), more.stream()).toList());
    }
}
