// Starts the player on a page of its own.

/* global mountPlayer */

for (const root of document.querySelectorAll(".cpm-document")) {
  if (root instanceof HTMLElement) mountPlayer(root, { ownsPage: true });
}
