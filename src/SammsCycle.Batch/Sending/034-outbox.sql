-- The outbox lies outside the database, so that it outlasts a rerun or a restore. This column notes how far it had got,
-- so that its numbers are not given out again if its files are deleted.
ALTER TABLE run ADD COLUMN outbox_last INTEGER; -- the outbox's last sequence number when this run had sent its cards

-- The cards that superseded runs sent are now read from their folders when a rerun ends, and are here only meanwhile.
DELETE FROM sent_card;
