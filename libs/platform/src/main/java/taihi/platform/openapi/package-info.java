/**
 * Describes REST routes in OpenAPI, from the contract.
 * The way in is {@code RouteGuide}, given each {@code Route}.
 * It serves no call.
 */
package taihi.platform.openapi;
