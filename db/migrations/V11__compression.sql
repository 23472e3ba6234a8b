-- LZ4 compresses long records several times as fast as the default. A server that was built without it keeps that.
do $$
begin
    alter table record alter marc set compression lz4;
    alter table record_version alter marc set compression lz4;
exception when feature_not_supported then
    null;
end $$;
