package org.cellwright.opcua.internal.model;

/** The values that variables and arguments take, each with the Java type that it has here. */
public enum Type {
    /** {@code Boolean}. */
    FLAG,
    /** {@code Integer}. */
    WHOLE,
    /** {@code Long}. */
    LONG,
    /** A finite {@code Double}. */
    NUMBER,
    /** {@code String}. */
    TEXT,
    /** {@code Instant}. */
    TIME,
    /** A list of strings. One that comes alone counts as a list. */
    TEXTS,
    /** A list of finite numbers. */
    NUMBERS
}
