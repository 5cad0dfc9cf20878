/**
 * Judges what any planner returns, as paths of position against time. The way in is {@link taihi.railway.audit.Audit}.
 * It asks the rules what is forbidden and what fits, but uses neither a planner's code nor the shortcuts made for them.
 */
package taihi.railway.audit;
