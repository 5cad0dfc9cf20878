/**
 * Says how long a train stays where its run ends on a typhoon day. The way in is {@code Stays}. It knows no other
 * train, and no search.
 */
package taihi.scheduling.engine.typhoon.day.internal;
