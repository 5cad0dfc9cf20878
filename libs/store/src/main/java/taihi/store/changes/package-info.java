/**
 * The record of who changed what.
 * The way in is {@code ChangesResource} and {@code ChangesGrpcService} to read; it writes as calls pass.
 * It reads no service's tables.
 */
package taihi.store.changes;
