/**
 * The demo, which replays invented storms on a server of its own.
 * The way in is {@code DemoCommand} and {@code DemoReplay}.
 * It touches no user's state folder.
 */
package taihi.cli.internal.demo;
