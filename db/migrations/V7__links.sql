-- The linking fields (76X-78X) of published titles that give a number in $w. It derives from the records.
create table link (
    id      bigint generated always as identity primary key,
    source  integer not null,
    tag     text    not null,
    -- The TITN that it leads to, which no record may have yet. Null while only another system's number is known.
    target  integer,
    number  text,
    -- The tags that the target could answer with; none if it is not expected to.
    answers text[]  not null,
    -- For a step in a title history: continued, merged, split and so on.
    step    text,
    fault   text check (fault in ('dead', 'one-sided'))
);
create index link_source on link (source, target);
create index link_target on link (target, source);
create index link_waiting on link (number) where target is null;
create index link_fault on link (fault, source, target, tag) where fault is not null;
create index link_step on link (source) include (target, tag, step) where step is not null;
create index link_to_itself on link (source) where source = target;

-- Titles stored before there was a table of links. The server reads them once, and empties this.
create table link_backlog as
select id from record where kind = 'bibs' and not deleted and (marc::text like '%"w":%' or marc::text like '%«LK%');
alter table link_backlog add primary key (id);
