/**
 * What a feed says beyond the released types, such as a route's kind of railway.
 * The way in is {@code Mode}.
 * No part of the promise to programs; no framework, I/O or clock.
 */
package taihi.railway.feed.internal;
