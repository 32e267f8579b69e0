-- What never changes about a part.
CREATE TABLE part (
    id          ${identity},
    uid         TEXT    NOT NULL UNIQUE,
    station     TEXT    NOT NULL,
    user_name   TEXT    NOT NULL,
    job         TEXT    NOT NULL,
    data_row    INTEGER NOT NULL,
    recipe      TEXT    NOT NULL,
    recipe_hash TEXT    NOT NULL,
    heads       TEXT    NOT NULL
);
CREATE INDEX part_by_job ON part (job, data_row);

-- name_key is the name in lower case. A value that is too long for an index is whole in long_value.
CREATE TABLE part_variable (
    part_id    BIGINT  NOT NULL REFERENCES part,
    name_key   TEXT    NOT NULL,
    ordinal    INTEGER NOT NULL,
    name       TEXT    NOT NULL,
    value      TEXT    NOT NULL,
    long_value TEXT,
    PRIMARY KEY (part_id, name_key)
);
CREATE INDEX part_by_variable ON part_variable (name_key, value, part_id);

-- What happened to a part. The outcome of an opening record is 'marking'. The ordinal counts a station's records.
CREATE TABLE record (
    id          ${identity},
    uid         TEXT   NOT NULL,
    part_id     BIGINT NOT NULL REFERENCES part,
    time_ms     BIGINT NOT NULL,
    station     TEXT   NOT NULL,
    ordinal     BIGINT NOT NULL,
    kind        TEXT   NOT NULL,
    resolved_by TEXT,
    outcome     TEXT   NOT NULL,
    error       TEXT,
    duration_ms BIGINT,
    UNIQUE (station, ordinal)
);
CREATE INDEX record_by_part ON record (part_id, id);
CREATE INDEX record_by_outcome ON record (outcome, part_id);

-- How far each reader of a station's records has come.
CREATE TABLE consumer (
    station TEXT   NOT NULL,
    name    TEXT   NOT NULL,
    reached BIGINT NOT NULL,
    PRIMARY KEY (station, name)
);

-- The parts that have no closing record, so that a restart finds them without reading every record.
CREATE TABLE open_part (
    part_id BIGINT NOT NULL PRIMARY KEY REFERENCES part,
    station TEXT   NOT NULL
);

-- What a verify step read from a part.
CREATE TABLE reading (
    part_id   BIGINT  NOT NULL REFERENCES part,
    ordinal   INTEGER NOT NULL,
    reader    TEXT    NOT NULL,
    expected  TEXT    NOT NULL,
    text_read TEXT,
    result    TEXT    NOT NULL,
    PRIMARY KEY (part_id, ordinal)
);

-- The period is a day, a year, or empty for a counter that never restarts.
CREATE TABLE counter (
    name_key   TEXT   NOT NULL,
    period     TEXT   NOT NULL,
    next_value BIGINT NOT NULL,
    PRIMARY KEY (name_key, period)
);

-- Fixed by a counter's first use. With one alphabet, different values have different texts at any width.
CREATE TABLE counter_kind (
    name_key    TEXT   NOT NULL PRIMARY KEY,
    alphabet    TEXT   NOT NULL,
    restart     TEXT   NOT NULL,
    first_value BIGINT NOT NULL
);

-- Which part took each value. With counter_skip, this explains every gap among the marked ones.
-- rival is 0, except for a moved part whose value another station had given too.
CREATE TABLE counter_use (
    name_key TEXT    NOT NULL REFERENCES counter_kind,
    period   TEXT    NOT NULL,
    taken    BIGINT  NOT NULL,
    part_id  BIGINT  NOT NULL REFERENCES part,
    rival    INTEGER NOT NULL DEFAULT 0,
    PRIMARY KEY (name_key, period, taken, rival)
);

CREATE TABLE counter_skip (
    id         ${identity},
    name_key   TEXT   NOT NULL,
    period     TEXT   NOT NULL,
    from_value BIGINT NOT NULL,
    to_value   BIGINT NOT NULL,
    time_ms    BIGINT NOT NULL,
    station    TEXT   NOT NULL,
    user_name  TEXT   NOT NULL,
    cause      TEXT   NOT NULL
);
CREATE INDEX counter_skip_by_name ON counter_skip (name_key, id);

-- The key makes the database itself refuse a second part with one unique combination.
-- variables are the ordinals of those that make it, and rival is as in counter_use.
CREATE TABLE claim (
    combination TEXT    NOT NULL,
    part_id     BIGINT  NOT NULL REFERENCES part,
    variables   TEXT    NOT NULL,
    rival       INTEGER NOT NULL DEFAULT 0,
    PRIMARY KEY (combination, rival)
);
CREATE INDEX claim_by_part ON claim (part_id);

CREATE TABLE recipe (
    hash    TEXT NOT NULL PRIMARY KEY,
    content TEXT NOT NULL
);

CREATE TABLE job (
    ordinal     ${identity},
    id          TEXT    NOT NULL UNIQUE,
    time_ms     BIGINT  NOT NULL,
    station     TEXT    NOT NULL,
    user_name   TEXT    NOT NULL,
    recipe      TEXT    NOT NULL,
    recipe_file TEXT    NOT NULL,
    recipe_hash TEXT    NOT NULL REFERENCES recipe,
    parts       INTEGER NOT NULL
);
CREATE INDEX job_by_station ON job (station, ordinal);

CREATE TABLE job_rows (
    job_id  TEXT     NOT NULL PRIMARY KEY REFERENCES job (id),
    content ${bytes} NOT NULL
);

-- The key with which a caller may repeat its request.
CREATE TABLE job_request (
    station     TEXT NOT NULL,
    request_key TEXT NOT NULL,
    fingerprint TEXT NOT NULL,
    job_id      TEXT NOT NULL REFERENCES job (id),
    PRIMARY KEY (station, request_key)
);
CREATE INDEX job_request_by_job ON job_request (job_id);

-- Each change of a job's state, and who caused it.
CREATE TABLE job_record (
    id        ${identity},
    uid       TEXT   NOT NULL,
    job_id    TEXT   NOT NULL REFERENCES job (id),
    time_ms   BIGINT NOT NULL,
    user_name TEXT   NOT NULL,
    state     TEXT   NOT NULL,
    message   TEXT   NOT NULL
);
CREATE INDEX job_record_by_job ON job_record (job_id, id);
