// Starts the player on a page of its own.

/* global mountPlayer, SlideShow */

for (const root of document.querySelectorAll(".cpm-document")) {
  if (!(root instanceof HTMLElement)) continue;
  const player = mountPlayer(root, { ownsPage: true });
  if (!root.matches(".cpm-slides")) continue;
  if (player) player.present();
  else new SlideShow(root);
}
