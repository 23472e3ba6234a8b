-- Compressing a record costs more than all the rest of storing it, so only one that takes over half a page is compressed.
alter table record set (toast_tuple_target = 4080);
