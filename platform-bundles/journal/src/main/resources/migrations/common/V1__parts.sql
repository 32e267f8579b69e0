-- What never changes about a part.
CREATE TABLE part (
    id          ${identity},
    job         TEXT    NOT NULL,
    data_row    INTEGER NOT NULL,
    recipe      TEXT    NOT NULL,
    recipe_hash TEXT    NOT NULL,
    heads       TEXT    NOT NULL
);
CREATE INDEX part_by_job ON part (job, data_row);

-- name_key is the name in lower case.
CREATE TABLE part_variable (
    part_id  BIGINT  NOT NULL REFERENCES part,
    name_key TEXT    NOT NULL,
    ordinal  INTEGER NOT NULL,
    name     TEXT    NOT NULL,
    value    TEXT    NOT NULL,
    PRIMARY KEY (part_id, name_key)
);
CREATE INDEX part_by_variable ON part_variable (name_key, value, part_id);

-- What happened to a part. The outcome of an opening record is 'marking'.
CREATE TABLE record (
    id          ${identity},
    part_id     BIGINT NOT NULL REFERENCES part,
    time_ms     BIGINT NOT NULL,
    station     TEXT   NOT NULL,
    user_name   TEXT   NOT NULL,
    outcome     TEXT   NOT NULL,
    error       TEXT,
    duration_ms BIGINT
);
CREATE INDEX record_by_part ON record (part_id, id);
CREATE INDEX record_by_outcome ON record (outcome, part_id);

-- The parts that have no closing record, so that a restart finds them without reading every record.
CREATE TABLE open_part (
    part_id BIGINT NOT NULL PRIMARY KEY REFERENCES part,
    station TEXT   NOT NULL
);

CREATE TABLE counter (
    name_key   TEXT   NOT NULL PRIMARY KEY,
    last_count BIGINT NOT NULL
);

-- Which part took each value, which explains every gap among the marked ones.
CREATE TABLE counter_use (
    name_key TEXT   NOT NULL REFERENCES counter,
    taken    BIGINT NOT NULL,
    part_id  BIGINT NOT NULL REFERENCES part,
    PRIMARY KEY (name_key, taken)
);

-- The key makes the database itself refuse a second part with one unique combination.
CREATE TABLE claim (
    combination TEXT   NOT NULL PRIMARY KEY,
    part_id     BIGINT NOT NULL REFERENCES part
);
CREATE INDEX claim_by_part ON claim (part_id);
