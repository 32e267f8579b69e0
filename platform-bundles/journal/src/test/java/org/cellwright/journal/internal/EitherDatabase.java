package org.cellwright.journal.internal;

import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs each test on SQLite and on PostgreSQL. */
@ParameterizedClass
@EnumSource(Dialect.class)
abstract class EitherDatabase extends SharedFixture {
    @Parameter
    Dialect dialect;

    @Override
    boolean isShared() {
        return dialect == Dialect.POSTGRESQL;
    }
}
