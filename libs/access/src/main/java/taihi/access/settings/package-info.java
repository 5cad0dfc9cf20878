/**
 * The settings of access, TLS and limits, and the files that they name.
 * The way in is {@code AccessSettings}, {@code TlsSettings} and {@code LimitSettings}.
 * It judges no call.
 */
package taihi.access.settings;
