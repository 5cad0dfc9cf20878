// The parts of the services' messages that the page reads, as proto3 JSON. The files under proto/ say what each means.
// A timestamp, an enum and a 64-bit number are all strings.

type Role = "view" | "feed" | "dispatch";
type Point = { lat: number; lon: number };
type PackedLine = { steps: number[] };
type FileMessage = { name: string; content: string };
type Finding = { file: string; row: string; message: string };
type Notice = { code: string; message: string; input: string; since?: string };
type Track = { fromStop: string; toStop: string };

type Session = { guarded: boolean; name: string; roles: Role[]; tiles: string; attribution: string; demo: boolean };
type Pulse = {
  services: { service: string; answers: boolean; status: string }[];
  head?: {
    now: string;
    clockSet: boolean;
    mapVersion: string;
    hazardsVersion: string;
    planVersion: string;
    noPlanReason: string;
  };
};
type DemoState = {
  chapters: string[];
  chapter: string;
  speed: number;
  paused: boolean;
  jumping: boolean;
  over: boolean;
};
type CheckedFile = {
  name: string;
  report?: { summary: string[]; assumed: string[]; findings: Finding[] };
  refusal: string;
  use: string;
  attachments: string[];
  windows: HazardWindow[];
};

type GridCells = {
  west: number;
  north: number;
  cellWidthDegrees: number;
  cellHeightDegrees: number;
  columns: number;
  runs: number[];
};
type HazardWindow = {
  kind: string;
  level: string;
  start: string;
  end: string;
  untilLifted?: boolean;
  screening?: boolean;
  polygons?: { polygons: { rings: { points: Point[] }[] }[] };
  cells?: GridCells;
};
type Forecast = {
  source: string;
  subject: string;
  issuedAt?: string;
  receivedAt: string;
  freshUntil: string;
  windows: HazardWindow[];
};
type Receipt = { stored: boolean; windowCount: number; findings: Finding[] };

type MapCourse = { legs: number[] };
type MapSection = {
  fromStation: number;
  toStation: number;
  lengthMetres: number;
  line: PackedLine;
  structure: string;
  crossings: { crossingId: string; name: string; metres: number }[];
};
type RailwayMap = {
  version: string;
  zone: string;
  stations: { stopId: string; name: string; point: Point }[];
  sections: MapSection[];
  lines: { routeNames: string[]; course: MapCourse }[];
};
type LaidHazards = {
  version: string;
  mapVersion: string;
  forecasts: Forecast[];
  uncoveredSections: number[];
  windows: {
    window: HazardWindow;
    stretches: { section: number; fromMetres: number; toMetres: number }[];
    stations: number[];
  }[];
};
type LineDay = {
  dayStart: string;
  runs: { train: string; rows: number[]; arriveSeconds: number[]; departSeconds: number[]; halts: boolean[] }[];
};
type TownMap = {
  streets: PackedLine[];
  shelters: { name: string; point: Point; usable: boolean; capacity?: number }[];
};

type Walk = {
  outcome: string;
  obstacle: string;
  shelterName: string;
  distanceMetres: number;
  from: Point;
  path: Point[];
  leaveBy?: string;
  reason: string;
  reasonJa: string;
  directions: { text: string; textJa: string }[];
};
type Group = { groupId: string; people: number; route: Walk };
type Meeting = { kind: string; at: string; point: Point; where: string; screening: boolean };
type Pin = { placeId: string; state: string };
type TrainOrder = {
  trainId: string;
  tripId: string;
  routeName: string;
  destinationName: string;
  action: string;
  placeId: string;
  placeName: string;
  place?: Point;
  position: Point;
  bearingDegrees: number;
  arriveAt?: string;
  resumeAt?: string;
  giveBy?: string;
  secondsLeft?: number;
  exposed: boolean;
  uncovered: boolean;
  tooClose: boolean;
  slow: boolean;
  passengersLeave: boolean;
  reason: string;
  evacuation?: Walk;
  hazard?: Meeting;
  exposure?: Meeting;
  leftIn?: Meeting;
  waitsForTrainId: string;
  waitsForRoomAt: string;
  workedByTrainId: string;
  next?: { tripId: string; through: boolean; inferred: boolean };
  tracking: string;
  heardAt?: string;
  delaySeconds: number;
  pin?: Pin;
  acknowledged?: { by: string; at: string };
  sinceRevision: string;
};
type StopPlan = {
  at: string;
  revision: string;
  trains: TrainOrder[];
  verified: boolean;
  degraded: boolean;
  notices: Notice[];
  violations: { message: string }[];
  warnings: { message: string }[];
  firstHit?: { trainId: string; tripId: string; meeting: Meeting };
};
type TrainPath = { course?: number; seconds: number[]; metres: number[] };
type Movements = {
  version: string;
  ordersFollowed?: boolean;
  mapVersion: string;
  plan: StopPlan;
  paths: TrainPath[];
  courses: MapCourse[];
};

type Anemometer = {
  anemometerId: string;
  track: Track;
  level: string;
  oldRuleLevel: string;
  sensor: string;
  gustMps?: number;
  readAt?: string;
  bounds: { minutes: number; upperMps: number }[];
  slowMps: number;
  stopMps: number;
  passingMinutes: number;
  stepMinutes: number;
  notices: Notice[];
};
type AnemometerList = { anemometers: Anemometer[]; notices: Notice[] };
type AnemometerHistory = {
  anemometer: Anemometer;
  at: string;
  boundsFrom?: string;
  steps: { time: string; gustMps?: number; upperMps?: number; level: string; oldRuleLevel: string }[];
};

type TunnelTrain = { trainId: string; km: number; heading: string; track: string };
type TunnelOutline = {
  name: string;
  points: { km: number; elevationMetres: number; station: string; stopId: string }[];
  listedTrains: TunnelTrain[];
};
type TunnelClosure = { fromKm: number; toKm: number; atSeconds: number };
type TunnelAnswer = {
  closures: TunnelClosure[];
  closedSpans: TunnelClosure[];
  refuges: { fromKm: number; toKm: number }[];
  notices: Notice[];
  levels: { atSeconds: number; bodies: { km: number[]; depthMetres: number[] }[] }[];
  trains: {
    trainId: string;
    outcome: string;
    km: number;
    refugeKm?: number;
    standKm?: number;
    travelSeconds?: number;
    leaveBySeconds?: number;
    reason: string;
  }[];
};

type TimedCall = { stopId: string; arriveAt: string; departAt: string; delaySeconds: number; endsShort?: boolean };
type TimedTrip = { train: string; tripId: string; calls: TimedCall[] };
type PassengerLoss = Record<
  "totalYen" | "timeYen" | "crowdingYen" | "transferYen" | "strandedYen" | "stranded",
  number
>;
type DaySummary = { date: string; lateTrains: number; cancelledTrains: number; worstDelaySeconds: number };
type Simulation = {
  trips: TimedTrip[];
  loss?: PassengerLoss;
  plannedLoss?: PassengerLoss;
  summary: DaySummary;
  notices: Notice[];
};
type Recovery = Simulation & {
  actions: { texts: string[]; savedYen?: number }[];
  doNothing: DaySummary;
  doNothingLoss?: PassengerLoss;
  plansTried: number;
  verified: boolean;
  violations: string[];
  tripUpdates?: string;
};
type PlanFigures = Record<
  | "objective"
  | "passengers"
  | "stranded"
  | "settled"
  | "tripsShifted"
  | "tripsShortened"
  | "tripsCancelled"
  | "turnbacks",
  number
>;
type TyphoonPlan = {
  gap: number;
  optimal: boolean;
  verified: boolean;
  violations: string[];
  trips: TimedTrip[];
  cancelledTrains: string[];
  figures: PlanFigures;
  cancelUnfinished: PlanFigures;
  endAtLastSafe: PlanFigures;
  overloads: object[];
  ifEarlier: { minutes: number; stranded: number; caught: object[] }[];
  suspensions: (Track & { startAt?: string; resumeAt?: string })[];
  noticeEn: string;
  noticeJa: string;
  notices: Notice[];
};
type TyphoonJob = {
  jobId: string;
  state: string;
  date: string;
  createdAt: string;
  createdBy: string;
  planned: boolean;
  plan?: TyphoonPlan;
  error?: { message: string };
  progress?: { elapsedSeconds: number; timeLimitSeconds: number; objective: number; bound: number };
};

/** The answer of each call that the server passes on. Calls.java has the same list. */
type Calls = {
  "RailwayView.GetRailwayMap": RailwayMap;
  "RailwayView.GetMovements": Movements;
  "RailwayView.GetLaidHazards": LaidHazards;
  "RailwayView.GetLineDay": LineDay;
  "RailwayView.LocateTracks": { tracks: { stations: number[]; sections: number[] }[] };
  "StopPlanner.WhatIf": StopPlan;
  "StopPlanner.ReportTrains": { stored: number; findings: Finding[] };
  "StopPlanner.AcknowledgeOrder": TrainOrder;
  "StopPlanner.PinTrain": TrainOrder;
  "StopPlanner.UnpinTrain": TrainOrder;
  "TownView.GetTownMap": TownMap;
  "EvacuationGroups.ListGroups": { groups: Group[] };
  "Wind.ListAnemometers": AnemometerList;
  "Wind.PostStorm": Receipt;
  "Wind.WithdrawForecast": object;
  "WindHistory.GetAnemometerHistory": AnemometerHistory;
  "Flood.PostForecast": Receipt;
  "Flood.WithdrawForecast": object;
  "TunnelView.ListTunnels": { tunnels: TunnelOutline[] };
  "Retreat.PlanTunnel": TunnelAnswer;
  "Scheduling.Simulate": Simulation;
  "Scheduling.Reschedule": Recovery;
  "TyphoonPlanning.ListJobs": { jobs: TyphoonJob[] };
  "TyphoonPlanning.GetJob": TyphoonJob;
  "TyphoonPlanning.GetJobFile": FileMessage;
  "TyphoonPlanning.StartJob": TyphoonJob;
  "TyphoonPlanning.CancelJob": TyphoonJob;
};
