-- What outlasts a forecast: the rain that has fallen, and the street water that has run into each tunnel.
create table flood_memory (
    name varchar(300) primary key,
    -- Gzipped. FloodMemory says what each kind of name holds.
    content bytea not null
);
