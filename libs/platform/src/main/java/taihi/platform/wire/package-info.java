/**
 * Turns shared values into messages and JSON, and back.
 * The way in is {@code Values}, {@code HazardMessages} and {@code ProtoJson}.
 * It decides nothing, and knows no service.
 */
package taihi.platform.wire;
