// Orders in words. The planner gives its reasons in English, so the Japanese is made from an order's fields.
import { now } from "../core/clock.js";
import { near, seconds } from "../core/time.js";
import { hazardName, isJapanese, t } from "../core/words.js";

/** @param {string} timestamp */
export function when(timestamp) {
  return near(seconds(timestamp), now());
}

/** @param {TrainOrder} order */
export function orderText({ action, placeName, slow }) {
  if (action === "ACTION_RUN") return slow ? t("Run on, at 25 km/h in the wind") : t("Run on");
  if (action === "ACTION_HOLD") return t("Hold at {0}", placeName);
  if (action === "ACTION_STOP_ON_LINE") return t("Stop {0}", where(placeName));
  const plain = action === "ACTION_STOP_AT_STATION" || /crossing|踏切/i.test(placeName);
  return t("Stop at {0}", plain ? placeName : t("{0} (crossing)", placeName));
}

/** @param {string} english such as "between Ueno and Akihabara" */
function where(english) {
  if (!isJapanese()) return english;
  return english
    .replace(/^(\d+ m) past (.+) toward (.+)$/s, "$2から$3方へ $1")
    .replace(/^between (.+) and (.+)$/s, "$1～$2間")
    .replace(/^at /, "");
}

/** @param {Meeting} meeting */
export function meetingText(meeting) {
  const kind = hazardName(meeting);
  return t("{0} {1} at {2}", isJapanese() ? kind : kind.toLowerCase(), where(meeting.where), when(meeting.at));
}

/** @param {string} trainId */
function tripOf(trainId) {
  return trainId.replace(/@[^@]*$/, "");
}

/** @param {TrainOrder} order */
export function reasonText(order) {
  if (!isJapanese()) return order.reason;
  const { exposure, hazard, leftIn, waitsForTrainId, workedByTrainId, heardAt } = order;
  const sentences = [
    order.tooClose && t("Too close to the train ahead: stop at once."),
    order.exposed && exposure && t("Cannot be kept clear: meets {0}.", meetingText(exposure)),
    order.exposed && !exposure && !order.tooClose && t("Has to stand where stopping is forbidden."),
    !exposure && hazard && order.place && t("Would meet {0}.", meetingText(hazard)),
    waitsForTrainId && t("Waits behind {0}.", tripOf(waitsForTrainId)),
    order.waitsForRoomAt && t("Waits for room at {0}.", order.waitsForRoomAt),
    order.passengersLeave && t("Its passengers must leave the train."),
    order.arriveAt && workedByTrainId && t("Give this order to {0}.", tripOf(workedByTrainId)),
    leftIn && !exposure && t("A train left at its first or last station meets {0}.", meetingText(leftIn)),
    order.slow && t("Wind limits it to 25 km/h."),
    order.tracking === "TRACKING_SILENT" && heardAt && t("Not heard since {0}.", when(heardAt)),
    order.uncovered && t("No forecast covers some of its track."),
  ].filter(Boolean);
  if (sentences.length > 0) return sentences.join("");
  return order.reason === "No forecast hazard is in its way." ? t("No forecast hazard is in its way.") : order.reason;
}

/** @param {TrainOrder} order */
export function shelterText({ evacuation, arriveAt }) {
  if (!evacuation) return arriveAt ? t("No route to shelter is known") : "";
  const { outcome, shelterName, distanceMetres } = evacuation;
  if (outcome === "OUTCOME_NO_ROUTE") {
    return evacuation.obstacle === "OBSTACLE_OFF_MAP"
      ? t("No route: off the street map")
      : `⚠ ${t("No route to shelter")}`;
  }
  const walk = t("{0}, {1} m", shelterName, distanceMetres).replace(/ m$/, "\u00a0m");
  if (outcome === "OUTCOME_THROUGH_WATER") return `⚠ ${t("{0}, through water", walk)}`;
  return outcome === "OUTCOME_SAFE_ROUTE" ? walk : `⚠ ${t("{0}, not checked for water", walk)}`;
}

/** @param {Pin} pin */
export function pinText({ state }) {
  if (state === "PIN_STATE_UNSAFE") return `⚠ ${t("Pin is unsafe")}`;
  if (state === "PIN_STATE_NOT_KEPT") return `⚠ ${t("Pin cannot be kept")}`;
  return state === "PIN_STATE_WAITING" ? t("Pin waits for the start") : t("Pinned");
}
