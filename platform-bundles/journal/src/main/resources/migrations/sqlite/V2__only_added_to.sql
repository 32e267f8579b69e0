CREATE TRIGGER part_no_update BEFORE UPDATE ON part
BEGIN SELECT RAISE(ABORT, 'The journal is only added to'); END;

CREATE TRIGGER part_no_delete BEFORE DELETE ON part
BEGIN SELECT RAISE(ABORT, 'The journal is only added to'); END;

CREATE TRIGGER part_variable_no_update BEFORE UPDATE ON part_variable
BEGIN SELECT RAISE(ABORT, 'The journal is only added to'); END;

CREATE TRIGGER part_variable_no_delete BEFORE DELETE ON part_variable
BEGIN SELECT RAISE(ABORT, 'The journal is only added to'); END;

CREATE TRIGGER record_no_update BEFORE UPDATE ON record
BEGIN SELECT RAISE(ABORT, 'The journal is only added to'); END;

CREATE TRIGGER record_no_delete BEFORE DELETE ON record
BEGIN SELECT RAISE(ABORT, 'The journal is only added to'); END;

CREATE TRIGGER counter_use_no_update BEFORE UPDATE ON counter_use
BEGIN SELECT RAISE(ABORT, 'The journal is only added to'); END;

CREATE TRIGGER counter_use_no_delete BEFORE DELETE ON counter_use
BEGIN SELECT RAISE(ABORT, 'The journal is only added to'); END;

CREATE TRIGGER counter_kind_no_update BEFORE UPDATE ON counter_kind
BEGIN SELECT RAISE(ABORT, 'The journal is only added to'); END;
CREATE TRIGGER counter_kind_no_delete BEFORE DELETE ON counter_kind
BEGIN SELECT RAISE(ABORT, 'The journal is only added to'); END;

CREATE TRIGGER counter_skip_no_update BEFORE UPDATE ON counter_skip
BEGIN SELECT RAISE(ABORT, 'The journal is only added to'); END;
CREATE TRIGGER counter_skip_no_delete BEFORE DELETE ON counter_skip
BEGIN SELECT RAISE(ABORT, 'The journal is only added to'); END;

CREATE TRIGGER reading_no_update BEFORE UPDATE ON reading
BEGIN SELECT RAISE(ABORT, 'The journal is only added to'); END;
CREATE TRIGGER reading_no_delete BEFORE DELETE ON reading
BEGIN SELECT RAISE(ABORT, 'The journal is only added to'); END;

CREATE TRIGGER recipe_no_update BEFORE UPDATE ON recipe
BEGIN SELECT RAISE(ABORT, 'The journal is only added to'); END;
CREATE TRIGGER recipe_no_delete BEFORE DELETE ON recipe
BEGIN SELECT RAISE(ABORT, 'The journal is only added to'); END;

CREATE TRIGGER job_no_update BEFORE UPDATE ON job
BEGIN SELECT RAISE(ABORT, 'The journal is only added to'); END;
CREATE TRIGGER job_no_delete BEFORE DELETE ON job
BEGIN SELECT RAISE(ABORT, 'The journal is only added to'); END;

CREATE TRIGGER job_rows_no_update BEFORE UPDATE ON job_rows
BEGIN SELECT RAISE(ABORT, 'The journal is only added to'); END;
CREATE TRIGGER job_rows_no_delete BEFORE DELETE ON job_rows
BEGIN SELECT RAISE(ABORT, 'The journal is only added to'); END;

CREATE TRIGGER job_request_no_update BEFORE UPDATE ON job_request
BEGIN SELECT RAISE(ABORT, 'The journal is only added to'); END;
CREATE TRIGGER job_request_no_delete BEFORE DELETE ON job_request
BEGIN SELECT RAISE(ABORT, 'The journal is only added to'); END;

CREATE TRIGGER job_record_no_update BEFORE UPDATE ON job_record
BEGIN SELECT RAISE(ABORT, 'The journal is only added to'); END;
CREATE TRIGGER job_record_no_delete BEFORE DELETE ON job_record
BEGIN SELECT RAISE(ABORT, 'The journal is only added to'); END;

CREATE TRIGGER counter_only_rises BEFORE UPDATE ON counter
WHEN NEW.next_value < OLD.next_value OR NEW.name_key <> OLD.name_key OR NEW.period <> OLD.period
BEGIN SELECT RAISE(ABORT, 'A counter never goes back'); END;

CREATE TRIGGER counter_no_delete BEFORE DELETE ON counter
BEGIN SELECT RAISE(ABORT, 'A counter never goes back'); END;

CREATE TRIGGER claim_no_update BEFORE UPDATE ON claim
BEGIN SELECT RAISE(ABORT, 'Only an untouched part frees its claim'); END;

CREATE TRIGGER claim_kept BEFORE DELETE ON claim
WHEN (SELECT outcome FROM record WHERE part_id = OLD.part_id ORDER BY id DESC LIMIT 1) <> 'failed'
BEGIN SELECT RAISE(ABORT, 'Only an untouched part frees its claim'); END;
