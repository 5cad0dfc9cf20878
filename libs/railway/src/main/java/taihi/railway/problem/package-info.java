/**
 * The catalogue of errors, and findings about a user's files.
 * The way in is {@code TaihiException} and {@code Findings}.
 * It uses no other package of Taihi.
 */
package taihi.railway.problem;
