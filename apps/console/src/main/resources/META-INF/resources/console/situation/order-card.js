// One train's order.
import { call } from "../core/api.js";
import { h, setText } from "../core/dom.js";
import { isPlanLive, state } from "../core/state.js";
import { countdown, seconds } from "../core/time.js";
import { chip, guardedButton } from "../core/widgets.js";
import { isJapanese, t } from "../core/words.js";
import { shelterIcon, trainIcon } from "../map/symbols.js";

import { attempt } from "../shell/toasts.js";
import { askForPin } from "./pin-dialog.js";
import { orderText, pinText, reasonText, shelterText, when } from "./wording.js";

/** @import { Train } from "../model/plan.js" */

const URGENT_SECONDS = 120;

/**
 * @param {Train} train
 * @param {{selected: boolean, toggle: (trainId: string) => void, acts: boolean}} how a what-if has no actions
 */
export function orderCard(train, { selected, toggle, acts }) {
  const { order, look } = train;
  const { trainId, place, resumeAt, pin } = order;
  const shelter = shelterText(order);
  return h(
    "li",
    {
      class: `card ${look}${selected ? " selected" : ""}`,
      "data-trip": order.tripId,
      "data-since": order.sinceRevision,
    },
    h(
      "button",
      {
        class: "card-head",
        "aria-expanded": String(selected),
        "data-key": `head ${trainId}`,
        onclick: () => toggle(trainId),
      },
      trainIcon(look),
      h(
        "span",
        { class: "train-name" },
        h("b", {}, order.tripId),
        order.exposed && chip("bad", t("EXPOSED"), "!"),
        h("span", { class: "hint" }, `${order.routeName} → ${order.destinationName}`),
      ),
      h("span", { class: "time-left", title: t("The time left in which to give this order") }),
    ),
    h(
      "p",
      { class: "row order-text" },
      h("strong", {}, orderText(order)),
      order.passengersLeave && chip("warn", t("Evacuate")),
      pin && chip(pinText(pin).startsWith("⚠") ? "bad" : "unknown", pinText(pin), "⚲"),
      place && h("span", { class: "push resume" }, resumeAt ? t("resume {0}", when(resumeAt)) : t("resume not known")),
    ),
    h("p", { class: "reason" }, reasonText(order)),
    (shelter || acts) &&
      h(
        "div",
        { class: "row card-foot" },
        h(
          "span",
          { class: shelter.startsWith("⚠") ? "shelter-text unsafe" : "shelter-text" },
          shelter && [order.evacuation?.outcome === "OUTCOME_SAFE_ROUTE" && shelterIcon(), h("span", {}, shelter)],
        ),
        acts && actions(order),
      ),
    selected && details(order),
  );
}

/**
 * The clock runs between plans, so this is set apart from the rest of the card.
 * @param {HTMLElement} card
 * @param {Train} train
 * @param {number} time
 */
export function showTimeLeft(card, { order, standing }, time) {
  const element = /** @type {HTMLElement} */ (card.querySelector(".time-left"));
  const left = order.giveBy ? seconds(order.giveBy) - time : undefined;
  const due = order.acknowledged ? t("given") : t("GIVE NOW");
  if (left !== undefined) setText(element, standing ? t("standing") : left > 0 ? t("{0} left", countdown(left)) : due);
  element.classList.toggle("urgent", left !== undefined && left < URGENT_SECONDS && !standing && !order.acknowledged);
  element.classList.toggle("done", standing || !!order.acknowledged);
}

/** @param {TrainOrder} order */
function actions({ trainId, tripId, place, pin, acknowledged, sinceRevision }) {
  /** @type {(key: string) => Record<string, string | boolean>} */
  const attributes = (key) => ({ "data-key": `${key} ${trainId}`, disabled: !isPlanLive() });
  // With the revision of the order on the card, the planner refuses it if the order has changed meanwhile.
  const acknowledge = () =>
    attempt(
      call("dispatch", "StopPlanner.AcknowledgeOrder", { trainId, revision: sinceRevision }),
      t("{0}: acknowledged", tripId),
    );
  const unpin = () => attempt(call("dispatch", "StopPlanner.UnpinTrain", { trainId }), t("{0}: pin taken out", tripId));
  const train = () => state.plan?.byId.get(trainId);
  return [
    pin
      ? guardedButton("dispatch", t("Unpin"), unpin, attributes("pin"))
      : guardedButton("dispatch", t("Pin…"), () => askForPin(train()), attributes("pin")),
    acknowledged
      ? h(
          "span",
          { class: "acknowledged", tabindex: -1, "data-key": `ack ${trainId}` },
          chip("good", t("Acknowledged {0}", `${when(acknowledged.at)} ${acknowledged.by}`.trim())),
        )
      : place && guardedButton("dispatch", t("Acknowledge"), acknowledge, { ...attributes("ack"), class: "primary" }),
  ];
}

/** @param {TrainOrder} order */
function details({ tracking, delaySeconds, arriveAt, evacuation, reason, next }) {
  /** @type {Record<string, string>} */
  const known = {
    TRACKING_TIMETABLE: t("Placed by the timetable."),
    TRACKING_ORDERS: t("Placed by the timetable and its orders."),
    TRACKING_LIVE: t("Placed by a recent report."),
    TRACKING_SILENT: t("Placed by an old report."),
  };
  const facts = [
    known[tracking],
    delaySeconds >= 60 && t("{0} min late.", delaySeconds / 60),
    arriveAt && t("Stands from {0}.", when(arriveAt)),
    next && (next.through ? t("Runs through as {0}.", next.tripId) : t("Works {0} next.", next.tripId)),
    next?.inferred && t("That is inferred from the timetable."),
    evacuation && (isJapanese() ? evacuation.reasonJa : evacuation.reason),
    evacuation?.leaveBy && t("Set out by {0}.", when(evacuation.leaveBy)),
  ];
  const steps = evacuation?.directions ?? [];
  return h(
    "div",
    { class: "details" },
    h("p", {}, facts.filter(Boolean).join(" ")),
    isJapanese() && h("p", { lang: "en", class: "hint" }, reason),
    steps.length > 0 &&
      h(
        "ol",
        {},
        steps.map(({ text, textJa }) => h("li", {}, isJapanese() ? textJa : text)),
      ),
  );
}
