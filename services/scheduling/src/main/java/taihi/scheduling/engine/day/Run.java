package taihi.scheduling.engine.day;

import taihi.railway.timetable.Trip;

/**
 * One train of the service day. Its visits are numbered in a row, from {@code firstVisit} to {@code lastVisit}.
 *
 * @param name the trip's id, with "@" and its first departure where several trains share that id
 * @param layoverSeconds how long after its last arrival the feed has it depart
 */
public record Run(int index, String name, Trip trip, int firstVisit, int lastVisit, int layoverSeconds) {}
