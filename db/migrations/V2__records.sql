create sequence bibs_id as integer maxvalue 99999999;
create sequence authorities_id as integer maxvalue 99999999;
create sequence holdings_id as integer maxvalue 99999999;

-- The current version of every record. A deleted record stays, so its number is never given again.
create table record (
    kind          text        not null check (kind in ('bibs', 'authorities', 'holdings')),
    id            integer     not null,
    version       integer     not null,
    state         text        not null check (state in ('draft', 'pending', 'validated', 'returned')),
    deleted       boolean     not null,
    -- MARC-in-JSON. Not jsonb, which cannot hold the NUL that real records sometimes have.
    marc          json        not null,
    saved_at      timestamptz not null,
    saved_by      bigint references account,
    reason        text        not null,
    created_by    bigint references account,
    -- The (003)001 that it arrived with, which finds it again when the same file is imported twice.
    source_number text,
    -- The rest derives from marc.
    module        text        not null,
    title         text        not null,
    title_key     text collate "C" not null,
    title_words   tsvector    not null,
    primary key (kind, id)
);
create index record_source_number on record (source_number) where source_number is not null;
create index record_title_key on record (title_key);
create index record_title_words on record using gin (title_words);
create index record_saved_by on record (saved_by, saved_at) where saved_by is not null;

-- Every version that a later one has replaced.
create table record_version (
    kind     text        not null,
    id       integer     not null,
    version  integer     not null,
    state    text        not null,
    deleted  boolean     not null,
    marc     json        not null,
    saved_at timestamptz not null,
    saved_by bigint references account,
    reason   text        not null,
    primary key (kind, id, version),
    foreign key (kind, id) references record
);

-- The standard numbers of bibliographic records, in one spelling each.
create table identifier (
    scheme text    not null,
    value  text collate "C" not null,
    bib    integer not null,
    primary key (value, scheme, bib)
);
create index identifier_bib on identifier (bib);

-- What each holdings record says in 004 and 852 $a. An imported one may name no title in this catalogue.
create table holding (
    id      integer primary key,
    bib     integer,
    library text
);
create index holding_bib on holding (bib);
