-- The titles that each transaction changed, or whose holdings or authorities it changed. A reader keeps the snapshot
-- that it has read up to, and asks for the transactions which that snapshot could not see. So it misses none, in
-- whatever order they commit.
create table change_feed (
    txid     xid8        not null default pg_current_xact_id(),
    noted_at timestamptz not null default now(),
    bib      integer     not null
);
create index change_feed_txid on change_feed (txid);

-- Tells this catalogue's index from another's.
insert into installation values ('identity', gen_random_uuid());
