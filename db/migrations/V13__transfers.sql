-- An import, an export or a batch edit that was started from a page. Each of its phases is a job.
create table transfer (
    id         bigint generated always as identity primary key,
    sort       text        not null check (sort in ('import', 'export', 'edit')),
    subject    text        not null,
    settings   text        not null,
    phase      text        not null check (phase in ('upload', 'preview', 'run', 'undo')),
    job        bigint references job,
    started_by bigint      not null references account,
    started_at timestamptz not null default now()
);

-- The file that was uploaded or is to be downloaded, so that any server can work on it.
create table transfer_part (
    transfer bigint  not null references transfer on delete cascade,
    number   integer not null,
    bytes    bytea   not null,
    primary key (transfer, number)
);

create table transfer_count (
    transfer bigint not null references transfer on delete cascade,
    phase    text   not null,
    name     text   not null,
    count    bigint not null,
    primary key (transfer, phase, name)
);

create table transfer_note (
    transfer bigint not null references transfer on delete cascade,
    phase    text   not null,
    id       bigint generated always as identity,
    sort     text   not null,
    -- In each language of the interface: eu, es, en.
    place    text[] not null,
    message  text[] not null,
    -- A rejected record, and its format.
    format   text,
    source   bytea,
    primary key (transfer, phase, sort, id)
);

-- The versions between which a transfer changed a record. It made those whose first is 0.
create table transfer_change (
    transfer bigint  not null references transfer on delete cascade,
    kind     text    not null,
    id       integer not null,
    before   integer not null,
    after    integer not null,
    primary key (transfer, kind, id)
);

-- For harvesters, and for exports of what has changed.
create index record_changed on record (saved_at) where kind = 'bibs';
