/**
 * Both ends of the hazard feed.
 * The way in is {@code FeedServer} for producers, {@code Followers} for consumers.
 * It opens no database: a producer gives it a HazardSource.
 */
package taihi.platform.feed;
