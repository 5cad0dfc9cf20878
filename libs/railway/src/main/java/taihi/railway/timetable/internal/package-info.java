/**
 * What a feed says of a trip that bears on which trip its vehicle works next.
 * The way in is {@code Listing}.
 * No part of the promise to programs; no framework, I/O or clock.
 */
package taihi.railway.timetable.internal;
