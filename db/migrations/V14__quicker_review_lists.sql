-- A list is read in order of age. With its filters in the same index, the records that it passes over are not fetched.
drop index review_since;
create index review_since on review (since, kind, id, errors, state, library, module, language);

-- Its few distinct values make it small, so the quality page counts twins without reading the authorities.
create index authority_coverage on authority (type, language);
create index authority_twinned on authority (type, language) where twin is not null;
