-- Which server has each station name. last_write tells it whether a commit whose answer was lost took place.
CREATE TABLE station (
    name       TEXT NOT NULL PRIMARY KEY,
    server     TEXT NOT NULL,
    place      TEXT NOT NULL,
    last_write TEXT NOT NULL
);

-- The id and the station name that a part had in its SQLite journal.
CREATE TABLE moved_part (
    part_id     BIGINT NOT NULL PRIMARY KEY REFERENCES part,
    old_id      BIGINT NOT NULL,
    old_station TEXT   NOT NULL
);

-- Where a moved journal and the plant's disagree. The digest of the sentence keeps a second move from repeating it.
CREATE TABLE move_conflict (
    id       ${identity},
    station  TEXT NOT NULL,
    digest   TEXT NOT NULL,
    sentence TEXT NOT NULL,
    UNIQUE (station, digest)
);
CREATE INDEX counter_use_rivals ON counter_use (part_id) WHERE rival > 0;

-- Pages through one job's parts without passing those of all other stations.
CREATE INDEX part_by_job_in_order ON part (job, id);

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION '%', TG_ARGV[0];
END $$;

DO $$
DECLARE
    kept TEXT;
BEGIN
    FOREACH kept IN ARRAY ARRAY['part', 'part_variable', 'record', 'reading', 'counter_use', 'counter_kind',
        'counter_skip', 'recipe', 'job', 'job_rows', 'job_request', 'job_record', 'moved_part', 'move_conflict']
    LOOP
        EXECUTE format('CREATE TRIGGER only_added_to BEFORE UPDATE OR DELETE OR TRUNCATE ON %I'
            ' EXECUTE FUNCTION refuse_change(''The journal is only added to'')', kept);
    END LOOP;
END $$;

CREATE TRIGGER counter_only_rises BEFORE UPDATE ON counter FOR EACH ROW
WHEN (NEW.next_value < OLD.next_value OR NEW.name_key <> OLD.name_key OR NEW.period <> OLD.period)
EXECUTE FUNCTION refuse_change('A counter never goes back');

CREATE TRIGGER counter_no_delete BEFORE DELETE OR TRUNCATE ON counter
EXECUTE FUNCTION refuse_change('A counter never goes back');

CREATE TRIGGER claim_no_update BEFORE UPDATE OR TRUNCATE ON claim
EXECUTE FUNCTION refuse_change('Only an untouched part frees its claim');

CREATE FUNCTION keep_claim() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $$
BEGIN
    IF (SELECT outcome FROM record WHERE part_id = OLD.part_id ORDER BY id DESC LIMIT 1) <> 'failed' THEN
        RAISE EXCEPTION 'Only an untouched part frees its claim';
    END IF;
    RETURN OLD;
END $$;

CREATE TRIGGER claim_kept BEFORE DELETE ON claim FOR EACH ROW EXECUTE FUNCTION keep_claim();
