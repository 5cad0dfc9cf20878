-- The tables that a producer of forecasts brings, and one for the tests of transactions.
create table sample_feed (
    id integer primary key,
    store_id varchar(36) not null,
    last_sequence bigint not null,
    published_sequence bigint not null
);
insert into sample_feed values (1, cast(gen_random_uuid() as varchar(36)), 0, 0);

create table sample_forecast (
    source varchar(100) primary key,
    feed_sequence bigint not null,
    withdrawn boolean not null,
    message bytea not null,
    message_bytes integer not null
);

create table sample_duty (
    name varchar(100) primary key,
    holder varchar(100) not null,
    held_until timestamp with time zone not null
);

create table sample_note (name varchar(100) primary key);
