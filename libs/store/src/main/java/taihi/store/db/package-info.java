/**
 * Transactions on H2 or PostgreSQL, and the duties that one replica holds.
 * The way in is {@code Database} and {@code Duty}.
 * It knows no service.
 */
package taihi.store.db;
