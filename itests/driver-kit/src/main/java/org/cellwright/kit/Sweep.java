package org.cellwright.kit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A test that gets each {@link Spoil}, and the first exchange of its lane, for {@link Trials#sweep}. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest(name = "{0} in every third exchange from {1}")
@MethodSource("org.cellwright.kit.Spoil#sweeps")
@interface Sweep {}
