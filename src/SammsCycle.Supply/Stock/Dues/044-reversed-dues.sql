-- What DD_ reversals have taken, so that together they take no more than was opened again.
ALTER TABLE due_in ADD COLUMN reversed INTEGER NOT NULL DEFAULT 0;
