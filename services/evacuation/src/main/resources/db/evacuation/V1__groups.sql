-- The groups under way, so that a restart loses none and any replica can serve them.
create table evacuation_group (
    id varchar(100) primary key,
    -- New at each revision. Watchers poll it.
    stamp varchar(36) not null,
    people integer not null,
    -- The shelter's "lat,lon". Empty where the group has no route.
    destination varchar(60) not null,
    -- When the last report came.
    received_millis bigint not null,
    -- A taihi.evacuation.v1.FindRouteRequest: the last report, and the route that the group is on.
    walk bytea not null,
    -- A taihi.evacuation.v1.Group.
    message bytea not null
);
create index evacuation_group_destination on evacuation_group (destination);
