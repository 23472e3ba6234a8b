-- What lists and searches need of a holdings record, so that they need not read it.
update holding set library = '' where library is null;
alter table holding
    -- Empty when an imported record names none. It need not be in table library.
    alter column library set not null,
    add column barcode text collate "C",
    -- Patrons are shown no draft.
    add column draft boolean not null default false,
    -- The years that its statements cover, in the statements' own notation.
    add column years text,
    -- While it has no title: the number in its 004, by which a title that arrives later finds it.
    add column awaits text;

drop index holding_bib;
create index holding_bib on holding (bib, library, id) include (draft);
create unique index holding_barcode on holding (barcode) where barcode is not null;
create index holding_awaits on holding (awaits) where awaits is not null;
create index holding_unattached on holding (id) where bib is null;

-- A set or a run has a barcode on each volume. The first is in holding, as nearly every record has only one.
create table further_barcode (
    barcode text collate "C" primary key,
    holding integer not null
);
create index further_barcode_holding on further_barcode (holding);

create view barcode as
select barcode, id as holding from holding where barcode is not null
union all
select barcode, holding from further_barcode;

-- The new columns derive from the records, which only the application can read. It empties this table as it starts.
create table holding_to_derive (id integer primary key);
insert into holding_to_derive select id from holding;
