-- Each plan that was put in force with a new order, forecast or pin.
create table stops_plan (
    revision bigint primary key,
    -- A taihi.stopplanner.v1.PlanSummary.
    summary bytea not null,
    -- A gzipped taihi.stopplanner.v1.StoredPlan without its forecasts.
    message bytea not null,
    -- One line for each forecast: its producer, a space, and its digest in stops_forecast.
    forecasts varchar not null
);

-- The forecasts that stored plans were made from, each once.
create table stops_forecast (
    digest varchar(64) primary key,
    -- The newest plan that used it.
    last_revision bigint not null,
    -- A taihi.hazard.v1.Forecast.
    message bytea not null
);

-- The latest position, and the latest predicted times, of each train.
create table stops_report (
    report_key varchar(250) primary key,
    keep_until timestamp with time zone not null,
    -- A GTFS-Realtime FeedEntity.
    entity bytea not null
);

create table stops_pin (
    train_id varchar primary key,
    place_id varchar not null,
    pinned_by varchar(100) not null,
    pinned_at timestamp with time zone not null
);

-- An acknowledgement is of the order that one revision gave, and lapses when a later one changes that.
create table stops_acknowledgement (
    train_id varchar primary key,
    order_revision bigint not null,
    acknowledged_by varchar(100) not null,
    acknowledged_at timestamp with time zone not null
);
