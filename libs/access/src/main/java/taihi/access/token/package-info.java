/**
 * Checks and signs bearer tokens.
 * The way in is {@code Tokens} to check, {@code Mint} to sign.
 * It knows no route or RPC.
 */
package taihi.access.token;
