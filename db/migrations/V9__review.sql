-- Where each published title and authority stands, with what the queue filters by. Written with the record.
create table review (
    kind       text        not null,
    id         integer     not null,
    state      text        not null,
    -- When it entered this state.
    since      timestamptz not null,
    -- Who answers for it, and their library. A record that nobody has edited has the library of its 040.
    cataloguer bigint references account,
    library    text collate "C" not null,
    module     text collate "C" not null,
    language   text collate "C" not null,
    errors     integer     not null,
    warnings   integer     not null,
    rules      text[] collate "C" not null,
    primary key (kind, id)
);
create index review_queue on review (state, since, kind, id) where state <> 'validated';
create index review_since on review (since, kind, id);
create index review_cataloguer on review (cataloguer, state) where cataloguer is not null;
create index review_library on review (library);
create index review_module on review (module);
create index review_rules on review using gin (rules);

-- How many rows of review break each rule; the rule '' counts them all, and those that have errors.
-- A count is the sum of its rows, since a save adds a row rather than wait for one that another save holds.
create table review_tally (
    rule    text collate "C" not null,
    state   text collate "C" not null,
    library text collate "C" not null,
    module  text collate "C" not null,
    records integer not null,
    faulty  integer not null
);
create index review_tally_key on review_tally (rule, library, module, state);
create index review_tally_queue on review_tally (state) where state <> 'validated';

-- Why a version was written, where its reason does not say it all.
create table version_note (
    kind       text    not null,
    id         integer not null,
    version    integer not null,
    comment    text    not null,
    -- The errors that a validation passed over.
    overridden text[]  not null,
    -- The version that was restored, or the other record of a merge; otherwise 0.
    related    integer not null,
    primary key (kind, id, version),
    foreign key (kind, id) references record
);

-- A decision's comments. field counts from 0 in the version that was on screen, the one before; the leader is -1.
create table field_comment (
    kind    text    not null,
    id      integer not null,
    version integer not null,
    field   integer not null,
    tag     text    not null,
    comment text    not null,
    primary key (kind, id, version, field),
    foreign key (kind, id, version) references version_note
);

create index record_deleted on record (kind, saved_at) where deleted;

-- Records saved before this migration. Their findings are counted when they are next saved or the figures are redone.
-- The record is read as text, since JSON's operators refuse one that has a NUL anywhere.
insert into review
select kind, r.id, state, saved_at, a.id,
       coalesce(a.library, substring(source from '"a":"([^"\\]{1,20})"'), '-'), module,
       coalesce(substring(source from '"b":"([^"\\]{1,20})"'), '-'), 0, 0, '{}'
from record r
    left join account a on a.id = saved_by and reason <> 'import',
    substring(marc::text from '"040":\{[^\]]*') source
where kind <> 'holdings' and not deleted and state <> 'draft';
insert into review_tally select '', state, library, module, count(*), 0 from review group by 2, 3, 4;
