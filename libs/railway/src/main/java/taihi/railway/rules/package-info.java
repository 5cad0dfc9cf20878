/**
 * Where a train may move and stand, decided once for every planner. The ways in are {@link
 * taihi.railway.rules.OperatingRules}, {@link taihi.railway.rules.Restrictions} and {@link
 * taihi.railway.rules.Capacity}. It searches for nothing, and knows no planner.
 */
package taihi.railway.rules;
