-- The records that a job has still to visit.
create table job_item (
    job  bigint  not null,
    item integer not null,
    primary key (job, item)
);

-- Every authority that is neither a draft nor deleted. All of it derives from the record.
create table authority (
    id          integer primary key,
    type        text    not null,
    -- One of the profile's two languages, its code for both, or empty for any other.
    language    text    not null,
    -- The indicators and subfields of the 1XX.
    heading     text    not null,
    text        text    not null,
    provisional boolean not null,
    twin        integer,
    -- The control number that it arrived with, bare of prefix and leading zeros.
    number      text,
    -- What its 7XX names while no record answers to it: a heading's key, and a bare number.
    wanted_key    text collate "C",
    wanted_number text
);
create index authority_number on authority (number) where number is not null;
create index authority_wanted_key on authority (wanted_key) where wanted_key is not null;

-- The forms by which an authority is found. A former heading only vouches for a $0 that still has it.
create table authority_form (
    authority integer not null,
    role      text    not null check (role in ('heading', 'variant', 'related', 'former')),
    type      text    not null,
    text      text    not null,
    key       text collate "C" not null,
    filing    text collate "C" not null,
    folded    text collate "C" not null,
    likeness  text collate "C" not null,
    words     tsvector generated always as (array_to_tsvector(string_to_array(folded, ' '))) stored
);
create index authority_form_authority on authority_form (authority);
create index authority_form_key on authority_form (key);
create index authority_form_filing on authority_form (filing, authority) where role in ('heading', 'variant');
create index authority_form_type_filing on authority_form (type, filing, authority) where role in ('heading', 'variant');
create index authority_form_folded on authority_form (type, folded) where role in ('heading', 'variant');
create index authority_form_likeness on authority_form (likeness, type) where role in ('heading', 'variant');
create index authority_form_words on authority_form using gin (words) where role in ('heading', 'variant');

-- The authorities that a title names in $0, its twins included.
create table heading_use (
    authority integer not null,
    bib       integer not null,
    primary key (authority, bib)
);
create index heading_use_bib on heading_use (bib);

-- The controlled headings of a title that no single authority answers to.
create table loose_heading (
    bib  integer not null,
    type text    not null,
    key  text collate "C" not null,
    -- The key of the name or title alone, by which an authority for that part is found too.
    stem text collate "C",
    text text    not null
);
create index loose_heading_bib on loose_heading (bib);
create index loose_heading_key on loose_heading (key, type);
create index loose_heading_stem on loose_heading (stem) where stem is not null;
